import { expect, test } from 'vitest';
import { loadOrThrow } from '../../engine/load';
import { play } from '../../engine/testing/play';
import { checkText } from '../../rules/check';
import { appender, config, layout, log, refs, set } from '../../rules/testing/checking';
import { livePathOf, startDateOf } from './rolled-names';

// In Auckland it is already the 15th.
const HOST = { timeZone: 'Pacific/Auckland', start: '2026-03-14T20:00:00Z' };
const IN_UTC = '<dateTimeStrategy type="log4net.Appender.RollingFileAppender+UniversalDateTime" />';

const dated = (name: string, clock = '') =>
  appender(name, 'RollingFile', set({ file: 'a.log', staticLogFileName: false }) + clock + layout());

test.each([
  ['local time', '', '.2026-03-16'],
  ['UTC', IN_UTC, '.2026-03-15'],
])('names by %s are those that a run gives', (_, clock, nextDate) => {
  const run = play(`${dated('A', clock)}<root>${refs('A')}</root>`, [log('m')], HOST);
  const { configuration, host } = loadOrThrow(run.text, HOST);
  const rolling = configuration.appenders[0]!;
  expect([livePathOf(rolling, host)]).toEqual(run.files().map(({ path }) => path));
  expect(startDateOf(rolling, host, 'day')).toBe(nextDate);
});

test('a shared file is named by the local date', () => {
  const found = checkText(config(dated('A') + dated('B'), `<root>${refs('A', 'B')}</root>`), HOST);
  expect(found.find(({ code }) => code === 'shared-file')?.message).toContain('a.log.2026-03-15');
});
