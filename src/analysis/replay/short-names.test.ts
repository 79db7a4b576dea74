import { expect, test } from 'vitest';
import { loadOrThrow } from '../../engine/load';
import { loadOf } from './hand-over';
import { savingsOf } from './savings';
import { read, withPattern } from './testing/reading';
import { logWrittenWith } from './testing/written-log';

const WHOLE = 'Shop.Payments.Gateways.Cards.AuthorisationClient';
const CUT = WHOLE.slice(-40);
const PATTERN = '%d %-5p %-40.40c - %m%n';
const BODY = withPattern(PATTERN);
const LOG = logWrittenWith(PATTERN);
const config = (body: string) => loadOrThrow(`<log4net>${body}</log4net>`);
const off = (name: string) => `<logger name="${name}"><level value="OFF" /></logger>`;

async function cutNames(body: string, log = LOG): Promise<Set<string | undefined>> {
  const { kinds } = await read(body, log, { chunk: 65_536 });
  return new Set(kinds.filter(({ isCut }) => isCut).map(({ logger }) => logger));
}

test.each([BODY, ''])('a name that fills its width is cut, unless one logger prints as it', async (body) => {
  expect(await cutNames(body)).toEqual(new Set([CUT]));
  expect(await cutNames(body + off(WHOLE))).toEqual(new Set());
  expect(await cutNames(body + off(WHOLE) + off(`Old${WHOLE}`))).toEqual(new Set([CUT]));
});

test('names without dots may be cut when the pattern is inferred', async () => {
  expect(await cutNames('', logWrittenWith('%d %p %c{1} - %m%n'))).toContain('OrderService');
  expect(await cutNames('', logWrittenWith('%d %p %c - %m%n'))).toEqual(new Set());
});

test('a level on a cut name saves nothing, and the name is not handed on', async () => {
  const replay = await read(BODY, LOG);
  const saving = (body: string) => savingsOf(replay.kinds, 'App', config(BODY), config(body));
  expect(saving(BODY + off(CUT)).saved).toBe(0);
  expect(saving(BODY).branches.has(CUT)).toBe(false);
  expect(saving(BODY.replace('ALL', 'OFF')).saved).toBe(replay.bytes);
  expect(loadOf(replay, config(BODY).configuration).mix.map(({ logger }) => logger)).not.toContain(CUT);
});

test('a cut name is not judged by the level of root when it may have a parent', async () => {
  const body = `${withPattern('%p %c{1} %m%n').replace('ALL', 'WARN')}<logger name="Shop"><level value="ALL" /></logger>`;
  const { kinds } = await read(body, 'DEBUG Cart added\n');
  expect(savingsOf(kinds, 'App', config(body), config(body))).toMatchObject({ saved: 0, open: { unread: 17 } });
});
