// Less usual forms of the mistakes, and sound configs that come close to them.
import { expect, test } from 'vitest';
import type { HostSettings } from '../engine/scenario';
import { checkText } from './check';
import { appender, complaints, config, expectFixesToWork, filter, fixed, layout, refs, set } from './testing/checking';

const screen = (body = '', pattern?: string) => config(appender('A', 'Console', body + layout(pattern)));
const pattern = (text: string) => screen('', text);
const date = (format: string) => pattern(`%d{${format}}%n`);
const file = (name: string, body = '') => config(appender('A', 'File', set({ file: name }) + body + layout()));
const dated = (name: string, datePattern: string, id = 'A') =>
  appender(
    id,
    'RollingFile',
    set({ file: name, datePattern, rollingStyle: 'Date', staticLogFileName: false }) + layout(),
  );
const pair = (appenders: string) => config(appenders, `<root>${refs('A', 'B')}</root>`);
const files = (...names: string[]) =>
  pair(names.map((name, index) => appender('AB'.charAt(index), 'File', set({ file: name }) + layout())).join(''));
const loggers = (more: string) => screen().replace('<root>', `${more}<root>`);
const level = (value: string) => set({ level: value });
const database = (connectionString: string, inParameter = layout()) =>
  config(
    appender(
      'A',
      'AdoNet',
      set({
        connectionType: 'System.Data.SqlClient.SqlConnection, System.Data',
        connectionString,
        commandText: 'x @m',
      }) + `<parameter>${set({ parameterName: '@m', dbType: 'String', size: 4000 })}${inParameter}</parameter>`,
    ),
  );
const matching = filter('StringMatch', { stringToMatch: 'a' }) + filter('DenyAll');
const first = (text: string, code: string, host?: HostSettings) =>
  checkText(text, host).find((one) => one.code === code)!;

const MISTAKES: Record<string, (string | [string, HostSettings])[]> = {
  'error unknown-type': [
    ...['log4net.Appender.LogFileAppender', 'log4net.Appender.File', 'org.apache.log4j.FileAppender'].map((type) =>
      file('a.log').replace('log4net.Appender.FileAppender', type),
    ),
    screen().replace('PatternLayout', 'Pattern'),
  ],
  'warning invalid-value': [
    file('a.log', set({ lockingModel: 'log4net.Appender.FileAppender+MinimalLock' })),
    screen().replace('<log4net', '<log4net debug="yes"'),
  ],
  'error unknown-level': [loggers('<logger name="S"><level>WARN</level></logger>')],
  'error fails-to-load': [config(dated('a', "yyyyMMdd'.log"))],
  'error missing-layout': [[database('Server=x', ''), { log4net: '2' }]],
  'warning section-not-declared': [
    `<configuration><configSections><sectionGroup name="g"><section name="log4net" type="x" /></sectionGroup></configSections>${screen()}</configuration>`,
  ],
  'warning setting-repeated': [screen(layout('%M%n'))],
  'warning duplicate-output': [
    pair(appender('A', 'Console', matching + layout()) + appender('B', 'Forwarding', refs('A'))),
  ],
  'warning logger-reaches-nothing': [
    loggers(`<logger name="S" additivity="false">${level('OFF')}</logger><logger name="S.T">${level('INFO')}</logger>`),
    config('', `<root>${level('OFF')}</root><logger name="S">${level('INFO')}</logger>`),
    config(appender('A', 'Forwarding', '')),
  ],
  'warning wildcard-logger-name': [screen(filter('LoggerMatch', { loggerToMatch: 'Shop.*' }) + filter('DenyAll'))],
  'warning empty-level-range': [screen(filter('LevelRange', { levelMin: 'ERROR', levelMax: 'INFO' }))],
  'warning misread-converter': ['%messages', '%exceptionMessage', '%date {HH:mm}', '%property(user)'].map((text) =>
    pattern(`${text}%n`),
  ),
  'warning suspect-date-format': ['HH:mm:ss.sss', 'HH:mm:ss.ms', "yyyy'-'mm'-'dd", 'ISO8061'].map(date),
  'warning unquoted-date-literal': [config(dated('a', 'yyyyMMdd.htm'))],
  'warning no-line-break': [pattern('${APP} %m')],
  'warning backslash-escape': [pattern('Message:\\n%m%n'), pattern('date\\tlevel\\tmessage %m%n')],
  'warning pattern-needs-type': [file('%date_a.log'), file('%appdomain_%processid.log'), database('%property{db}')],
  'warning windows-style-variable': [pattern('%COMPUTERNAME% %m%n'), database('Data Source=%APPDATA%\\a.db')],
  'warning shared-file, error fails-to-load': [
    files('a.log', './A.log'),
    pair(dated('l/a', 'yyyyMMdd') + dated('l/', "'a'yyyyMMdd", 'B')),
  ],
  'warning backslash-in-path': [[config(dated('l/', "yyyy\\\\MMdd'.log'")), { os: 'linux' }]],
};

test.each(Object.entries(MISTAKES).flatMap(([name, forms]) => forms.map((form) => [name, form] as const)))(
  '%s, and nothing else, in %s',
  (name, form) => {
    const [text, host] = typeof form === 'string' ? [form] : form;
    const found = checkText(text, host).filter(({ severity }) => severity !== 'hint');
    expect([...new Set(found.map(({ severity, code }) => `${severity} ${code}`))].join(', ')).toEqual(name);
    expectFixesToWork(text, found[0]!.code, host);
  },
);

test.each([
  ...['%dateUTC %dGMT %m%n', '%date [main] (UTC) %m%n', '%property{a} {b} %m%n', 'C:\\temp\\new %m%n', '%m${END}'].map(
    pattern,
  ),
  ...["HH'h'mm dd/MM", 'HH:mm:ss.fff', 'yyyy年MM月dd日 HH时mm分ss秒'].map(date),
  file('%C3%A9%C3%A9.log'),
  files('${ONE}/a.log', '${OTHER}/a.log'),
  pair(dated('l/', "yyyyMMdd'.a'") + dated('l/', "yyyyMMdd'.b'", 'B')),
  database('Server=x;Password=a%bc%d'),
  screen().replace('ConsoleAppender', 'AsyncConsoleAppender'),
  config(
    appender('A', 'Forwarding', matching + refs('C')) +
      appender('B', 'Forwarding', matching + refs('C')) +
      appender('C', 'Console'),
    `<root>${refs('A', 'B')}</root>`,
  ),
])('no complaint about %s', (text) => {
  expect(complaints(text)).toEqual([]);
});

test.each([
  ['setting-has-no-effect', screen(set({ target: 'stderr' }))],
  [
    'slow-location-converter',
    config(appender('A', 'Console', `<layout type="log4net.Layout.XmlLayout">${set({ locationInfo: true })}</layout>`)),
  ],
])('the hint %s', (code, text) => {
  expect(checkText(text)).toMatchObject([{ code, severity: 'hint' }]);
  expectFixesToWork(text, code);
});

test.each([screen(set({ threshold: '${WANTED}' })), file('${WANTED}')])(
  'an error from an unset variable names it, and no fix overwrites it, in %s',
  (text) => {
    expect(checkText(text).filter(({ severity }) => severity === 'error')).toMatchObject([
      { message: expect.stringContaining('WANTED unset'), lookup: { name: 'WANTED' }, fixes: [] },
    ]);
    expect(complaints(text, { env: { WANTED: 'INFO' } })).toEqual([]);
  },
);

test('a level written as text moves into the attribute', () => {
  expect(fixed(loggers('<logger name="S"><level>WARN</level></logger>'), 'unknown-level')).toContain('value="WARN"');
});

test('a missing line break is marked at the last token', () => {
  const text = pattern('%d %-5p %message ');
  const { start, end } = first(text, 'no-line-break').range;
  expect(text.slice(start, end)).toBe('%message');
});

test('a 12-hour clock is shown in the evening', () => {
  expect(first(date('hh:mm'), 'suspect-date-format').message).toContain('21:30 comes out as 09:30');
});

test.each([
  [screen('\n<\n'), []],
  [screen('<name>a < b</name>'), ['Write &lt;']],
  [screen().replace('</root>', ''), ['Add </root>']],
  ['<log4net>', ['Add </log4net>']],
])('the fixes for malformed %s', (text, titles) => {
  expect(first(text, 'malformed-xml').fixes.map(({ title }) => title)).toEqual(titles);
});

test('a missing end tag goes where the indentation ends the element', () => {
  const text = '<log4net>\n  <root>\n    <level value="INFO" />\n  </root>\n  <logger name="S" />\n</log4net>';
  expect(fixed(text.replace('  </root>\n', ''), 'malformed-xml')).toBe(text);
});

test('no fix gives the live file the name of the folder of its dates', () => {
  const values = { file: 'log', datePattern: "/yyyy-MM-dd/'a.log'", staticLogFileName: false, maxSizeRollBackups: 3 };
  const text = config(appender('A', 'RollingFile', set(values) + layout()));
  expect(complaints(text, { log4net: '2' })).toContain('restart-overwrites-backups');
  expectFixesToWork(text, 'restart-overwrites-backups', { log4net: '2' });
  expect(first(text, 'restart-overwrites-backups', { log4net: '2' }).message).not.toContain('staticLogFileName');
});
