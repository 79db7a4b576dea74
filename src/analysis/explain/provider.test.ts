import { expect, test } from 'vitest';
import type { Provider } from '../../config/provider';
import { loadOrThrow } from '../../engine/load';
import { parseScenario } from '../../engine/scenario';
import { plainText } from '../../text/phrase';
import { routingDiffOf } from '../diff/diff';
import { streamsInto } from '../forecast/load';
import { matrixOf } from '../routing/matrix';
import { runScenario } from '../run/run';
import { searchRemedies } from '../why-not/why-not';
import { explain } from './explain';

const PROVIDER: Provider = {
  rules: [
    { level: 'Information', origin: { file: 'appsettings.json', line: 3 } },
    { category: 'shop.orders', level: 'Debug', origin: { file: 'appsettings.json', line: 4 } },
  ],
};

function loaded(level: string, provider = PROVIDER, loggers = '') {
  const appender =
    '<appender name="A" type="log4net.Appender.ConsoleAppender"><layout type="log4net.Layout.SimpleLayout"/></appender>';
  const root = `<root><level value="${level}"/><appender-ref ref="A"/></root>`;
  return loadOrThrow(`<log4net>${appender}${root}${loggers}</log4net>`, { provider });
}

function why(logger: string, level: string, provider = PROVIDER) {
  const run = runScenario(loaded('ALL', provider), { version: 1, steps: [{ log: { logger, level, message: 'm' } }] });
  const [event] = run.simulation.events;
  const { headline, lines } = explain(run, event!);
  return [headline, ...lines.map(({ text }) => plainText(text))];
}

test('Why starts with the rule that decides', () => {
  expect(why('Shop', 'DEBUG')).toEqual([
    'Not written: dropped by the host',
    'Microsoft.Extensions.Logging drops Debug before log4net sees it: Default is Information in appsettings.json, line 3.',
    'A never sees it: Microsoft.Extensions.Logging stopped it first.',
  ]);
  expect(why('Shop.Orders', 'Critical').slice(1, 3)).toEqual([
    'Microsoft.Extensions.Logging hands Critical to log4net as FATAL: shop.orders is Debug in appsettings.json, line 4.',
    'Shop.Orders inherits ALL from root, so FATAL is on.',
  ]);
});

test('a doubt marks the answer, except for an event that passes no rule', () => {
  const provider = { doubts: ['A filter is a lambda.'], direct: ['Legacy'] };
  expect(why('Shop', 'INFO', provider)).toEqual(
    expect.arrayContaining(['Written by 1 appender (rests on an unknown)', 'A filter is a lambda.']),
  );
  expect(why('Legacy', 'DEBUG', provider)[0]).toBe('Written by 1 appender');
  expect(why('Shop', 'VERBOSE', provider)[0]).toBe('Written by 1 appender');
});

test('why-not names the rule to add, and then the edits', () => {
  const remedies = (level: string) => searchRemedies(loaded(level), { logger: 'Cart', level: 'Debug' }, 'A', () => []);
  const first = 'Allow Debug for Cart in appsettings.json, near line 3.';
  expect(remedies('DEBUG')).toMatchObject([{ steps: [first], edits: [], startsByHand: true }]);
  expect(remedies('INFO')[0]?.steps).toEqual([first, 'Set the level of Cart to DEBUG.']);
});

test('the matrix has a row for each category', () => {
  const { configuration, host } = loaded('DEBUG');
  const rows = matrixOf(configuration, host).rows.map(({ label, cells }) => [label, cells[0]?.[0]?.text]);
  expect(rows).toEqual([
    ['root', 'INFO and above'],
    ['shop.orders', 'all levels'],
  ]);
});

test('the diff reports a lower level only where the host lets it through', () => {
  const shop = (level: string): string => `<logger name="Shop"><level value="${level}"/></logger>`;
  const changes = (provider: Provider): string =>
    routingDiffOf(loaded('INFO', provider, shop('INFO')), loaded('INFO', provider, shop('DEBUG')))
      .map(({ text }) => text)
      .join('\n');
  expect(changes({})).toBe('');
  expect(changes(PROVIDER)).toContain('Shop.orders');
  expect(changes({ direct: ['Shop.Legacy'] })).toContain('Shop.Legacy');
  expect(changes({ rules: [{ category: '*.Api', level: 'Debug' }] })).toContain('.Api');
});

test('the forecast counts only what the host lets through', () => {
  const { configuration, host } = loaded('DEBUG');
  const mix = ['DEBUG', 'INFO'].map((level) => ({ logger: 'Cart', level, weight: 1 }));
  const load = { perSecond: 10, mix, messageSize: 1, period: 1000 };
  expect(streamsInto(configuration.appenders, load, configuration, host)[0]?.perSecond).toBe(5);
});

test.each([
  [{ rules: [{ level: 'Info' }] }, /^host\.provider\.rules\[0\]\.level must be "Trace" or/],
  [{ rules: [{ category: '*a*', level: 'None' }] }, /category must have at most one \*/],
  [{ levels: { Fatal: 'FATAL' } }, /^host\.provider\.levels\.Fatal must be a LogLevel/],
])('a scenario with the provider %j is refused', (provider, message) => {
  expect(() => parseScenario({ host: { provider }, steps: [] })).toThrow(message);
});
