import { expect, test } from 'vitest';
import { loadOrThrow } from '../../engine/load';
import { parseScenario } from '../../engine/scenario';
import { appender, config, filter, layout, log, refs, set } from '../../rules/testing/checking';
import { plainText } from '../../text/phrase';
import { matrixOf } from '../routing/matrix';
import { asMarkdown } from '../routing/matrix-tables';
import { play } from '../run/play';
import { explain } from './explain';
import { printedParts } from './printed-parts';

const OLD_WINDOWS = { log4net: '2', runtime: 'netfx', os: 'windows' };
const file = (name, more = {}, type = 'File') => appender(name, type, set({ file: 'a.log', ...more }) + layout('%m'));
const root = (level, ...names) => `<root>${set({ level })}${refs(...names)}</root>`;
const udp = (more = {}) =>
  appender('A', 'Udp', set({ remoteAddress: '127.0.0.1', remotePort: 9, ...more }) + layout('%m'));

/** What the panes say of the first event. */
function panes(text, steps: unknown[] = [log('ping', 'INFO', 'Shop.Orders')], host = OLD_WINDOWS) {
  const scenario = parseScenario({ host, steps });
  const run = play(loadOrThrow(text, scenario.host), scenario);
  const { headline, lines } = explain(run, run.simulation.events.get(0));
  const why = lines.map((line) => plainText(line.text)).join('\n');
  const entries = run.simulation.outputs[0].log.stored();
  return { run, headline, why, entries, matrix: asMarkdown(matrixOf(run.configuration, run.host)) };
}

test.each([
  [file('B'), /B \(cannot write: opening .*a.log fails \(another appender has it locked\)\)/],
  [file('B', { file: 'a.log/b.log' }), /B \(cannot write: opening /],
  [appender('B', 'Console', ''), /B \(cannot write: it has no layout\)/],
  [appender('B', 'Smtp', layout()), /B \(cannot send: /],
])('the matrix credits no appender that cannot write, and says why: %s', (other, reason) => {
  const { matrix } = panes(config(file('A') + other, root('INFO', 'A', 'B')));
  expect(matrix).toMatch(reason);
  expect(matrix).toMatch(/\| root \| INFO and above \| cannot (write|send) \|/);
});

test.each([
  [config(file('A'), root('#{Level}', 'A')), 'the level of root', 'the deployment token'],
  [config(file('A', { threshold: '${LEVEL}' })), 'the threshold of A', 'the environment variable LEVEL'],
  [
    config(appender('A', 'Console', filter('LevelRange', { levelMin: '__MIN__' }) + layout())),
    'a filter of A',
    'the deployment token',
  ],
  [
    config(file('A')).replace('<log4net', '<log4net threshold="#{T}"'),
    'the repository’s threshold',
    'the deployment token',
  ],
])('Why and the matrix name the unknown that they rest on: %s', (text, subject, unknown) => {
  const { headline, why, matrix } = panes(text);
  expect(headline).toContain('rests on an unknown');
  expect(why).toContain(`${subject} rests on ${unknown}`);
  expect(matrix).toContain(`rests on ${unknown}`);
});

test('an unknown level that a nearer logger overrides is not mentioned', () => {
  const { why } = panes(
    config(file('A'), `${root('#{Level}', 'A')}<logger name="Shop">${set({ level: 'INFO' })}</logger>`),
  );
  expect(why).not.toContain('Not known');
});

test.each([file('A'), udp({ encoding: 'us-ascii' })])(
  'lost characters show as the encoding leaves them: %s',
  (body) => {
    const { run, why, entries } = panes(config(body), [log('a订单')]);
    expect(entries[0].text).toBe('a??');
    expect(why).toMatch(/Characters were lost: .* has no 订单. To keep them, give A <encoding value="utf-8" \/>/);
    expect(printedParts(run, 'A', entries[0]).parts.map(({ text }) => text)).toEqual(['a??']);
  },
);

test('log4net 3 escapes them', () => {
  const { why, entries } = panes(config(file('A')), [log('订单')], { ...OLD_WINDOWS, log4net: '3' });
  expect(entries[0].text).toBe('\\u8ba2\\u5355');
  expect(why).toMatch(/Characters were escaped: the system’s code page, .* has no 订单/);
});

test('UTF-8 keeps them', () => {
  const { why, entries } = panes(config(file('A', { encoding: 'utf-8' })), [log('订单')]);
  expect(entries[0].text).toBe('订单');
  expect(why).not.toContain('lost');
});

test('a line that a roll throws away is marked with the cause', () => {
  const rolling = file('A', { rollingStyle: 'Size', maxFileSize: 4 }, 'RollingFile');
  const { headline, why, entries } = panes(config(rolling), [log('first'), log('second')]);
  const cause = 'A emptied a.log, because the live file reached its size limit, and no backups are kept';
  expect(entries.map(({ loss }) => loss?.cause)).toEqual([cause, undefined]);
  expect(why).toContain(`Later, it was thrown away: ${cause}.`);
  expect(headline).toBe('Written by 1 appender, then thrown away');
});

test('a socket sends', () => {
  const { headline, why } = panes(config(udp()));
  expect(headline).toBe('Sent by 1 appender');
  expect(why).toContain('A sent it.');
});

test.each([
  ['shop.orders', 'only in letter case'],
  ['SHOP', 'only in letter case'],
  ['Shop.Order', 'only slightly'],
  ['Shop.Odrers', 'only slightly'],
  ['Shop.*', 'no wildcards'],
  ['Shop.Orders ', 'only by spaces'],
  ['Shop.Orders2', undefined],
  ['Shop.Offers', undefined],
  ['Shop', undefined],
])('a logger named "%s" is a near miss for Shop.Orders: %s', (name, miss) => {
  const { why } = panes(config(file('A'), `${root('INFO', 'A')}<logger name="${name}" />`));
  if (miss) expect(why).toContain(miss);
  else expect(why).not.toContain('does not apply');
});
