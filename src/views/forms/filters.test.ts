import { expect, it } from 'vitest';
import { chainEnding } from '../../analysis/explain/filter-sentences';
import type { FilterMatch, Intent } from '../../editing/intent';
import { appender, at, edit, plan, refusal, section } from '../../editing/testing/edit';
import { parseScenario } from '../../engine/scenario';
import { resultOf } from '../../engine/testing/result';
import { checkText } from '../../rules/check';

const LAYOUT = '<layout type="log4net.Layout.PatternLayout"><conversionPattern value="%p %c %m%n" /></layout>';
const PLAIN = section(`${appender('A', 'Console', LAYOUT)}<root><appender-ref ref="A" /></root>`);

const EVENTS = ['INFO', 'WARN', 'ERROR'].flatMap((level) =>
  ['Shop', 'Web', 'Db'].flatMap((logger) => ['ping', 'order'].map((message) => ({ level, logger, message }))),
);
type Event = (typeof EVENTS)[number];

const only = (match: FilterMatch): Intent => ({ kind: 'addFilter', object: at('A'), mode: 'only', match });
const drop = (match: FilterMatch): Intent => ({ kind: 'addFilter', object: at('A'), mode: 'drop', match });
const level = (name: string): FilterMatch => ({ by: 'level', level: name });
const logger = (prefix: string): FilterMatch => ({ by: 'logger', prefix });
const FROM_WARN: FilterMatch = { by: 'levels', min: 'WARN' };
const PING: FilterMatch = { by: 'message', text: 'ping' };

const CASES: [name: string, intents: Intent[], isWritten: (event: Event) => boolean][] = [
  ['one level', [only(level('ERROR'))], (e) => e.level === 'ERROR'],
  ['either level', [only(level('ERROR')), only(level('INFO'))], (e) => e.level !== 'WARN'],
  ['either logger', [only(logger('Shop')), only(logger('Web'))], (e) => e.logger !== 'Db'],
  ['a level and a logger', [only(level('WARN')), only(logger('Db'))], (e) => e.level === 'WARN' && e.logger === 'Db'],
  ['a range and a text', [only(FROM_WARN), only(PING)], (e) => e.level !== 'INFO' && e.message === 'ping'],
  ['a range without a text', [only(FROM_WARN), drop(PING)], (e) => e.level !== 'INFO' && e.message !== 'ping'],
  [
    'a logger without a level',
    [only(logger('Db')), drop(level('WARN'))],
    (e) => e.logger === 'Db' && e.level !== 'WARN',
  ],
  ['two drops', [drop(logger('Db')), drop(PING)], (e) => e.logger !== 'Db' && e.message !== 'ping'],
  [
    'either logger, in a range, without a text',
    [only(logger('Shop')), only(FROM_WARN), drop(PING), only(logger('Web'))],
    (e) => e.logger !== 'Db' && e.level !== 'INFO' && e.message !== 'ping',
  ],
];

function expectWritten(text: string, isWritten: (event: Event) => boolean) {
  const { stdout = '' } = resultOf(text, parseScenario({ steps: EVENTS.map((log) => ({ log })) }));
  expect(stdout.trim().split(/\r?\n/)).toEqual(
    EVENTS.filter(isWritten).map((e) => `${e.level} ${e.logger} ${e.message}`),
  );
  expect(checkText(text).map(({ message }) => message)).toEqual([]);
}

it.each(CASES)('filters write %s, in either order', (_, intents, isWritten) => {
  for (const order of [intents, intents.toReversed()]) expectWritten(edit(PLAIN, ...order), isWritten);
});

it('puts a new range or level in the place of a range', () => {
  expectWritten(edit(PLAIN, only(FROM_WARN), only({ by: 'levels', max: 'WARN' })), (e) => e.level !== 'ERROR');
  expectWritten(edit(PLAIN, only(FROM_WARN), only(level('INFO'))), (e) => e.level === 'INFO');
});

it.each([only(level('ERROR')), only(FROM_WARN), only(PING), drop(PING)])('adds %j only once', (intent) => {
  expect(edit(PLAIN, intent, intent)).toBe(edit(PLAIN, intent));
});

it('joins and closes a list that lacks its DenyAllFilter', () => {
  const open = edit(PLAIN, only(logger('Shop')), { kind: 'removeObject', object: at('A', ['filter', 1]) });
  expectWritten(edit(open, only(logger('Web'))), (e) => e.logger !== 'Db');
});

it('says when log4net cannot require both tests, and keeps either if forced', () => {
  const text = edit(PLAIN, only(logger('Shop')));
  expect(plan(text, only(PING))).toMatchObject({ ok: false, forcible: true });
  expectWritten(edit(text, { ...only(PING), force: true }), (e) => e.logger === 'Shop' || e.message === 'ping');
});

it.each<[Intent, RegExp]>([
  [only(level('')), /what the filter is to look for/],
  [only({ by: 'levels' }), /what the filter is to look for/],
  [only(level('LOUD')), /no level named LOUD/],
  [only({ by: 'levels', min: 'ERROR', max: 'INFO' }), /ERROR is above INFO/],
  [drop(logger('Shop.*')), /no wildcards/],
  [drop(FROM_WARN), /no filter that drops a range/],
])('refuses %j', (intent, reason) => {
  expect(refusal(PLAIN, intent)).toMatch(reason);
});

it('names the threshold in what an appender without filters writes', () => {
  const ending = (name: string) => chainEnding([], { name }, { log4net: '3', runtime: 'net', os: 'linux' });
  expect(ending('ALL')).toBe('No filters: everything is written');
  expect(ending('ERROR')).toBe('No filters: everything at ERROR and above is written');
  expect(ending('OFF')).toBe('The threshold is OFF, so nothing is written');
});
