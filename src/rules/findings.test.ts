// The edges of each rule: when it stays silent, and when it is only a hint.
import { expect, test } from 'vitest';
import type { HostSettings } from '../engine/scenario';
import { checkText } from './check';
import { RULES, type Code, type Severity } from './codes';
import { appenderConfig, bufferConfig, mailConfig, patternConfig, rollingConfig } from './framework/example-configs';
import { canSilence } from './silence';
import { appender, config, filter, fixed, layout, refs, set } from './testing/checking';

const mail = (values: Parameters<typeof set>[0]) => mailConfig(set({ to: 'a@example.com', ...values }));
const rolling = (values: Parameters<typeof set>[0]) => rollingConfig(set(values));
const file = (name: string, path: string) => appender(name, 'File', set({ file: path }) + layout());
const root = (...names: string[]) => `<root>${refs(...names)}</root>`;
const transform = (text: string) => text.replace('<log4net', '<log4net xmlns:xdt="x" xdt:Transform="Replace"');
const LOGIN = { username: 'app', password: 'example-only' };
const FOREIGN_FORWARDER = `<appender name="F" type="Acme.Forwarder, Acme">${refs('A')}</appender>`;
const DATABASE = config(appender('A', 'AdoNet', `<parameter>${set({ parameterName: '@p' })}</parameter>`));

test.each<[code: Code, severities: Severity[], text: string, host?: HostSettings]>([
  ['setting-has-no-effect', ['hint', 'hint'], mail(LOGIN)],
  ['setting-has-no-effect', ['hint', 'hint'], mail({ authentication: 'Ntlm', ...LOGIN })],
  ['setting-has-no-effect', [], mail({ authentication: 'Basic', ...LOGIN })],
  ['buffer-delays-events', [], bufferConfig(set({ bufferSize: 1 }))],
  ['buffer-delays-events', ['hint'], bufferConfig(set({ bufferSize: 2 }))],
  [
    'fix-drops-field',
    [],
    bufferConfig(set({ fix: 'Message, Exception' }), filter('Property', { key: 'a', stringToMatch: 'b' })),
  ],
  ['fix-drops-field', ['hint'], bufferConfig(set({ fix: 'Message' }))],
  ['shared-file', ['hint'], config(file('A', 'a${ONE}.log') + file('B', 'a${TWO}.log'), root('A', 'B'))],
  ['backup-limit-misses-dates', [], rolling({ rollingStyle: 'Date', maxSizeRollBackups: -1 })],
  ['suffix-after-extension', [], rolling({ rollingStyle: 'Date', datePattern: "yyyyMMdd'.log'" })],
  ['rolling-discards-log', ['warning'], rolling({ rollingStyle: 'Size', countDirection: 1 })],
  ['rolling-discards-log', [], rolling({ rollingStyle: 'Size', countDirection: 1, staticLogFileName: false })],
  ['duplicate-output', ['hint'], config(appender('A', 'Console') + FOREIGN_FORWARDER, root('A', 'F'))],
  [
    'secret-in-config',
    [],
    config(
      `<appender name="A" type="Acme.Sink, Acme">${set({ connectionTokenName: 'Logs', secretConnection: 'Logs' })}</appender>`,
    ),
  ],
  ['not-on-this-platform', ['error'], appenderConfig('ColoredConsoleAppender'), { os: 'linux' }],
  [
    'not-on-this-platform',
    ['hint'],
    config(appender('A', 'Console') + appender('B', 'ColoredConsole')),
    { os: 'linux' },
  ],
  ['empty-level-range', ['warning'], transform(RULES['empty-level-range'].examples.faulty)],
  ['missing-layout', [], transform(RULES['missing-layout'].examples.faulty)],
  ['missing-layout', ['error'], DATABASE, { log4net: '2' }],
  ['missing-layout', ['warning'], DATABASE, { log4net: '3' }],
  ['invalid-value', ['error', 'error'], rolling({ appendToFile: 'maybe', immediateFlush: 'maybe' })],
  ['fails-to-load', [], config(file('A', '${DRIVE}:/a|b.log'))],
])('%s gives %j in %s', (code, severities, text, host) => {
  const found = checkText(text, host).filter((one) => one.code === code);
  expect(found.map(({ severity }) => severity)).toEqual(severities);
});

test('the line break goes before a closing %exception', () => {
  expect(fixed(patternConfig('%message%exception'), 'no-line-break')).toBe(patternConfig('%message%newline%exception'));
});

test('silencing is not offered where log4net cannot read the file', () => {
  expect((Object.keys(RULES) as Code[]).filter((code) => !canSilence(code))).toEqual([
    'malformed-xml',
    'unreadable-encoding',
  ]);
});
