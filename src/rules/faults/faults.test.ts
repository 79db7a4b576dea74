import { describe, expect, test } from 'vitest';
import type { Behaviour } from '../../catalog/behaviours/behaviours';
import type { Release } from '../../catalog/releases';
import type { HostSettings } from '../../engine/scenario';
import { checkText } from '../check';
import { ALL_RULES, type Code } from '../codes';
import {
  appenderConfig,
  appenderXml,
  consoleConfig,
  log4netXml,
  patternConfig,
  rollingConfig,
  rootXml,
} from '../framework/example-configs';
import { CONNECTION_XML, databaseConfig, MESSAGE_PARAMETER_XML } from '../shared/databases';
import { complaints, expectFixesToWork, fixed, set } from '../testing/checking';
import { KNOWN_FAULTS } from './known-faults';

const net = (log4net: Release): HostSettings => ({ log4net, runtime: 'net' });
const netfx = (log4net: Release): HostSettings => ({ log4net, runtime: 'netfx' });
const file = (path: string) => appenderConfig('FileAppender', set({ file: path }));
const rolling = (values: Parameters<typeof set>[0], ...more: string[]) => rollingConfig(set(values), ...more);
const xml = (type: string, settings = '') =>
  log4netXml(
    appenderXml('A', 'ConsoleAppender', `<layout type="log4net.Layout.${type}">${settings}</layout>`),
    rootXml('A'),
  );

const BY_SIZE = { rollingStyle: 'Size', maxSizeRollBackups: 3 };
const COUNTING_UP = { ...BY_SIZE, staticLogFileName: false, countDirection: 1, preserveLogFileNameExtension: true };
const LOCK = '<lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />';
const TWO_DATES = patternConfig('%date %date{ABSOLUTE}%n');
const DATABASE = databaseConfig('@message', CONNECTION_XML, MESSAGE_PARAMETER_XML);

/** Each config meets the row on the host, and is sound on `first`. */
const MET: [row: Behaviour, host: HostSettings, first: Release, code: Code, text: string][] = [
  [
    'needsAssemblyOfForeignType',
    net('2.0.8'),
    '2.0.10',
    'unknown-type',
    consoleConfig('<renderer renderingClass="Shop.OrderRenderer, Shop" renderedClass="Shop.Order" />'),
  ],
  ['keepsVariablesAsTyped', net('2.0.8'), '2.0.10', 'release-fault', file('${LOGS}/a.log')],
  ['matchesVariableCase', netfx('2.0.0'), '2.0.3', 'release-fault', file('${AppData}/a.log')],
  ['startsPathsAtWorkingFolder', net('2.0.8'), '2.0.10', 'release-fault', file('logs/a.log')],
  ['eventsLackLocation', net('2.0.8'), '2.0.10', 'release-fault', patternConfig('%M:%L %m%n')],
  [
    'eventsLackLocation',
    net('2.0.8'),
    '2.0.10',
    'release-fault',
    xml('XmlLayout', set({ prefix: '', locationInfo: true })),
  ],
  [
    'lacksNamesInPatternString',
    net('2.0.8'),
    '2.0.10',
    'release-fault',
    appenderConfig('FileAppender', '<file type="log4net.Util.PatternString" value="C:/%appdomain.log" />'),
  ],
  [
    'needsAssemblyOfForeignType',
    net('2.0.8'),
    '2.0.10',
    'unknown-type',
    appenderConfig('ConsoleAppender', '<filter type="Shop.OrderFilter" />'),
  ],
  [
    'failsOnUserNameOffWindows',
    { ...net('2.0.12'), os: 'linux' },
    '3.0.0',
    'not-on-this-platform',
    appenderConfig('FileAppender', '<file type="log4net.Util.PatternString" value="%username.log" />'),
  ],
  ['eventsLackNames', net('2.0.8'), '2.0.10', 'release-fault', patternConfig('%username %m%n')],
  ['sharesNamedDateText', netfx('2.0.0'), '2.0.1', 'release-fault', TWO_DATES],
  ['keepsStaleNamedDates', net('3.0.3'), '3.2.0', 'release-fault', TWO_DATES],
  ['ignoresExceptionOption', netfx('1.2.10'), '2.0.0', 'release-fault', patternConfig('%exception{message}%n')],
  ['xmlFailsOnPrefix', net('2.0.12'), '2.0.15', 'fails-to-write', xml('XmlLayout')],
  ['log4jLayoutFails', net('2.0.12'), '2.0.13', 'fails-to-write', xml('XmlLayoutSchemaLog4j')],
  ['log4jLayoutFails', netfx('2.0.13'), '2.0.15', 'fails-to-write', xml('XmlLayoutSchemaLog4j')],
  ['log4jMisnamesThrowable', net('3.0.3'), '3.0.4', 'release-fault', xml('XmlLayoutSchemaLog4j')],
  ['xmlMasksAsianText', netfx('1.2.10'), '2.0.0', 'release-fault', xml('XmlLayout')],
  ['interProcessLockStopsAtRoll', netfx('2.0.3'), '2.0.4', 'release-fault', rolling(BY_SIZE, LOCK)],
  ['missesOldestBackupWithExtension', netfx('2.0.8'), '3.1.0', 'release-fault', rolling(COUNTING_UP)],
  [
    'losesFolderOfOldestBackup',
    net('2.0.17'),
    '3.1.0',
    'release-fault',
    rolling(COUNTING_UP).replace('app.log', 'logs/app.log'),
  ],
  ['forgetsBackupsAtStart', net('3.1.0'), '3.2.0', 'release-fault', rolling({ ...BY_SIZE, rollingStyle: 'Once' })],
  ['forgetsBackupsAtStart', net('3.1.0'), '3.2.0', 'restart-overwrites-backups', rolling(BY_SIZE)],
  [
    'failsOnFolderWithFiles',
    netfx('3.1.0'),
    '3.2.0',
    'release-fault',
    appenderConfig(
      'RollingFileAppender',
      set({ file: 'logs/', rollingStyle: 'Date', datePattern: "yyyyMMdd'.log'", staticLogFileName: false }),
    ),
  ],
  [
    'dropsExtensionAtStart',
    netfx('2.0.0'),
    '2.0.1',
    'release-fault',
    rolling({ rollingStyle: 'Date', preserveLogFileNameExtension: true }),
  ],
  ['eventsFailOnUserNameOffWindows', { ...net('2.0.10'), os: 'linux' }, '2.0.12', 'fails-to-write', DATABASE],
  ['neverAddsParameters', netfx('2.0.4'), '2.0.5', 'fails-to-write', DATABASE],
  ['cutsEntriesAt32000', netfx('2.0.0'), '2.0.1', 'release-fault', appenderConfig('EventLogAppender')],
  [
    'defaultsUdpToUtf16',
    net('2.0.17'),
    '3.0.0',
    'udp-default-encoding',
    appenderConfig('UdpAppender', set({ remoteAddress: '127.0.0.1', remotePort: 7071 })),
  ],
];

const naming = (text: string, host: HostSettings, first: Release) =>
  checkText(text, host).filter(({ message }) => message.includes(`without this fault is ${first}`));

test('every known fault has a config that meets it', () => {
  const tested = MET.map(([row]) => row);
  expect(KNOWN_FAULTS.flatMap(({ rows }) => rows).filter((row) => !tested.includes(row))).toEqual([]);
});

test.each(MET)('%s is reported once on %j, with both releases', (_, host, first, code, text) => {
  const found = naming(text, host, first);
  expect(found.map((one) => one.code)).toEqual([code]);
  expect(found[0]?.message).toContain(`log4net ${host.log4net}`);
  expect(naming(text, { ...host, log4net: first }, first)).toEqual([]);
  expectFixesToWork(text, code, host);
});

test.each<[why: string, host: HostSettings, text: string]>([
  ['the build for .NET Framework expands variables', netfx('2.0.8'), file('${LOGS}/a.log')],
  ['the path is a full one', net('2.0.8'), file('C:\\logs\\a.log')],
  ['the variable has its own letter case', netfx('2.0.0'), file('${APPDATA}/a.log')],
  ['the test value has that letter case', { ...netfx('2.0.0'), env: { Temp: 'C:\\t' } }, file('${Temp}/a.log')],
  ['one named date format is in use', net('3.0.3'), patternConfig('%date %d{iso8601} %d{HH:mm:ss,fff}%n')],
  ['XmlLayout has no prefix', net('2.0.12'), xml('XmlLayout', set({ prefix: '' }))],
  [
    'the locked file is never renamed',
    netfx('2.0.3'),
    rolling({ rollingStyle: 'Date', staticLogFileName: false }, LOCK),
  ],
  ['every backup is to be kept', net('2.0.17'), rolling({ ...COUNTING_UP, maxSizeRollBackups: -1 })],
  ['one backup is all that is asked for', net('3.1.0'), rolling({ rollingStyle: 'Once', maxSizeRollBackups: 1 })],
  [
    'each start has its own file',
    net('3.1.0'),
    appenderConfig(
      'RollingFileAppender',
      '<file type="log4net.Util.PatternString" value="a-%processid.log" />',
      set({ ...BY_SIZE, maxSizeRollBackups: -1 }),
    ),
  ],
  ['no property is read', { ...net('2.0.10'), os: 'linux' }, consoleConfig()],
])('nothing is reported when %s', (_, host, text) => {
  expect(complaints(text, host)).toEqual([]);
});

test('an error that an unexpanded variable causes names the release, and is the only report', () => {
  const found = checkText(appenderConfig('ConsoleAppender', set({ threshold: '${LEVEL}' })), net('2.0.8'));
  expect(found.map(({ message }) => message)).toEqual([expect.stringMatching(/2\.0\.8.*\$\{LEVEL\}.*2\.0\.10/)]);
});

test('on 2.0.8 for .NET, a variable is read with a PatternString', () => {
  expect(fixed(file('${LOGS}/a.log'), 'release-fault', '', net('2.0.8'))).toContain('value="%env{LOGS}/a.log"');
});

test("backups in the application's folder pile up only from another working folder, which is a hint", () => {
  expect(naming(rolling(COUNTING_UP), net('2.0.17'), '3.1.0')).toMatchObject([{ severity: 'hint' }]);
});

test.each<[path: string, host: HostSettings, severity: string, says: RegExp]>([
  ['logs/%COMPUTERNAME%.log', net('2'), 'warning', /2\.0\.12 does not expand.*2\.0\.16/],
  ['logs/%COMPUTERNAME%.log', net('2.0.17'), 'hint', /2\.0\.17 expands/],
  ['%APPDATA%/a.log', net('2.0.17'), 'warning', /too late/],
  ['C:/%COMPUTERNAME%.log', net('2.0.8'), 'warning', /%env\{COMPUTERNAME\}/],
  ['%AppData%/a.log', netfx('2.0.0'), 'warning', /\$\{APPDATA\}/],
])('%s on %j gets advice that works there', (path, host, severity, says) => {
  expect(checkText(file(path), host)).toMatchObject([
    { code: 'windows-style-variable', severity, message: expect.stringMatching(says) },
  ]);
});

test('a converter that the release lacks is named with the release that brought it', () => {
  const text = appenderConfig(
    'FileAppender',
    '<file type="log4net.Util.PatternString" value="%appSetting{Logs}/a.log" />',
  );
  expect(checkText(text, netfx('2.0.3'))).toMatchObject([
    { code: 'misread-converter', message: expect.stringContaining('2.0.6') },
  ]);
});

test('a variable in the wrong letter case is a warning, though it has no test value', () => {
  expect(complaints(file('${AppData}/a.log'), netfx('2.0.0'))).toEqual(['release-fault']);
});

test('3.0.0 is offered no PatternString that it would skip', () => {
  expect(
    checkText(file('a-%processid.log'), net('3.0.0')).find(({ code }) => code === 'pattern-needs-type')?.fixes,
  ).toEqual([]);
});

test('a PatternString that 3.0.0 skips is not taken for plain text', () => {
  const text = appenderConfig('FileAppender', '<file type="log4net.Util.PatternString" value="%processid.log" />');
  // The first is the error that log4net gives for the appender without its file.
  expect(complaints(text, net('3.0.0'))).toEqual(['fails-to-write', 'fails-to-load']);
  expect(
    checkText(text, net('3.0.0'))
      .map(({ message }) => message)
      .join(),
  ).toMatch(/3\.0\.0.*3\.0\.1/);
});

test('only a fault that no recording shows is marked so', () => {
  const isMarked = (host: HostSettings, first: Release, text: string) =>
    naming(text, host, first)[0]?.message.includes('not recorded');
  expect(isMarked(netfx('2.0.4'), '2.0.5', DATABASE)).toBe(true);
  expect(isMarked(netfx('2.0.3'), '2.0.4', rolling(BY_SIZE, LOCK))).toBe(false);
});

test('a release that was not recorded says once which one it runs as', () => {
  expect(checkText(consoleConfig(), net('2.0.15'))).toMatchObject([
    { code: 'release-not-recorded', severity: 'hint', message: expect.stringMatching(/2\.0\.15.*2\.0\.17/) },
  ]);
  expect(checkText(consoleConfig(), net('2.0.17'))).toEqual([]);
});

describe.each([netfx('1.2.10'), net('2.0.8')])('on %j', (build) => {
  test('no fix writes what the release lacks', () => {
    for (const { code, examples } of ALL_RULES)
      expectFixesToWork(examples.faulty, code, { ...examples.host, ...build });
  });
});
