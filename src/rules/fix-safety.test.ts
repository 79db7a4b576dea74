// `check --fix` applies a safe fix without asking, so this file pins which fixes are safe.
import { expect, test } from 'vitest';
import type { HostSettings } from '../engine/scenario';
import { checkText } from './check';
import { ALL_RULES, type Code } from './codes';
import { appenderConfig, consoleConfig, filterXml, patternConfig, rollingConfig } from './framework/example-configs';
import { appender, config, filter, layout, refs, set } from './testing/checking';

/** The titles of the fixes for a code, each safe one marked with a `!` in front. */
function fixesOf(code: Code, text: string, host?: HostSettings): string[] {
  const found = checkText(text, host).filter((one) => one.code === code);
  return found.flatMap(({ fixes }) => fixes.map(({ title, safe }) => (safe ? `!${title}` : title)));
}

const SAFE_IN_EXAMPLES: Partial<Record<Code, string[]>> = {
  'malformed-xml': ['!Write &amp;'],
  'no-log4net-element': ['!Rename it to log4net'],
  'unknown-appender-ref': ['!Refer to Console'],
  'unknown-property': ['!Rename it to threshold'],
  'invalid-value': ['!Use Date'],
  'unknown-level': ['!Use WARN'],
  'config-sections-not-first': ['!Move it to the top'],
  'unquoted-date-literal': ["!Write '.log'"],
  'suspect-date-format': ['!Use MM'],
  'backslash-escape': ['!Write &#9;'],
  'windows-style-variable': ['!Write ${APPDATA}'],
  'backslash-in-path': ['!Use forward slashes'],
};

test.each(ALL_RULES)('the example of $code has only the listed safe fixes', ({ code, examples }) => {
  const safe = fixesOf(code, examples.faulty, examples.host).filter((title) => title.startsWith('!'));
  expect(safe).toEqual(SAFE_IN_EXAMPLES[code] ?? []);
});

const screen = (...settings: string[]) => appenderConfig('ConsoleAppender', ...settings);
const file = (path: string, ...settings: string[]) => appenderConfig('FileAppender', set({ file: path }), ...settings);
const rolling = (values: Parameters<typeof set>[0]) => rollingConfig(set(values));
const logger = (body: string) => consoleConfig(`<logger name="Shop">${body}</logger>`);
const named = (name: string) => consoleConfig(`<logger name="${name}" />`);
const date = (format: string) => patternConfig(`%date{${format}}%n`);
const mail = (values: Parameters<typeof set>[0]) =>
  appenderConfig('SmtpAppender', set({ to: 'a@example.com', from: 'b@example.com', smtpHost: 'h', ...values }));
const LINUX: HostSettings = { os: 'linux' };
const DEFAULT = 'Remove it, and use the default';
const AUDIT = `<level>${set({ name: 'AUDIT', value: 45000 })}</level>`;

test.each<[code: Code, text: string, fixes: string[], host?: HostSettings]>([
  ['malformed-xml', patternConfig('a < b'), ['!Write &lt;']],
  ['malformed-xml', patternConfig('a < b < c'), ['Write &lt;']],
  ['malformed-xml', ' <?xml version="1.0"?><log4net />', ['!Remove the space before the declaration']],
  ['malformed-xml', '', ['Start a config']],
  ['malformed-xml', '<log4net a="1"b="2" />', ['Add the space']],
  ['malformed-xml', '<log4net><root></rot></log4net>', ['Change it to </root>']],
  ['no-log4net-element', '<log4nett />', ['Rename it to log4net']],
  ['no-log4net-element', '<configuration />', ['Add the section']],
  ['unknown-appender-ref', logger(refs('Consol')), ['Refer to Console', 'Remove the reference']],
  [
    'unknown-type',
    config(appender('A', 'Console', '<layout><x value="1" /></layout>')),
    ['Use log4net.Layout.PatternLayout'],
  ],
  ['unknown-property', screen(set({ level: 'WARN' })), ['Rename it to threshold', 'Remove level']],
  [
    'unknown-property',
    screen(filterXml('LevelRangeFilter', set({ levelMix: 'INFO' }))),
    ['Rename it to levelMin', 'Remove levelMix'],
  ],
  [
    'unknown-property',
    file('a.log', set({ datePattern: 'x' })),
    ['Make it a RollingFileAppender', 'Remove datePattern'],
  ],
  ['unknown-property', logger('<appenderref ref="Console" />'), ['!Rename it to appender-ref']],
  ['unknown-property', consoleConfig('<loggers><logger name="S" /></loggers>'), ['Rename it to logger']],
  ['unknown-property', consoleConfig('<Root />'), ['Rename it to root']],
  ['unknown-property', consoleConfig('<Logger name="S" />'), ['!Rename it to logger']],
  ['unknown-property', screen(set({ xthreshold: 'WARN' })), ['Rename it to threshold', 'Remove xthreshold']],
  ['unknown-property', rolling({ apendToFile: 'true' }), ['!Rename it to appendToFile', 'Remove apendToFile']],
  ['unknown-property', rolling({ apendToFile: '@x@' }), ['Rename it to appendToFile', 'Remove apendToFile']],
  [
    'unknown-property',
    appenderConfig('DebugAppender', set({ file: 'a.log' })),
    ['Make it a FileAppender', 'Remove file'],
  ],
  [
    'unknown-property',
    screen(filter('LevelMatch', { levelMin: 'INFO' })),
    ['Make it a LevelRangeFilter', 'Remove levelMin'],
  ],
  ['unknown-property', rolling({ bufferSize: 1 }), ['Remove bufferSize']],
  ['malformed-xml', patternConfig('a &amp b'), ['Write &amp;']],
  ['malformed-xml', patternConfig('<%= pattern %>'), ['Write &lt;']],
  ['malformed-xml', '<log4net>{% if a && b %}</log4net>', ['Write &amp;']],
  ['malformed-xml', '<log4net><root>< level value="WARN" /></root></log4net>', ['Write &lt;']],
  ['no-log4net-element', '<configuration><Log4Net /></configuration>', ['Rename it to log4net']],
  ['unknown-appender-ref', logger(refs('console')), ['Refer to Console', 'Remove the reference']],
  ['unknown-type', appenderConfig('ConsolAppender'), ['Use log4net.Appender.ConsoleAppender']],
  ['unknown-type', appenderConfig('ConsolAppender, log4net'), ['!Use log4net.Appender.ConsoleAppender']],
  ['unknown-type', appenderConfig('SmtpsAppender'), ['Use log4net.Appender.SmtpAppender']],
  ['unknown-type', config('<appender name="A" type="FileAppender" />'), ['Use log4net.Appender.FileAppender']],
  [
    'unknown-type',
    config('<appender name="A" type="org.apache.log4j.FileAppender" />'),
    ['Use log4net.Appender.FileAppender'],
  ],
  [
    'unknown-type',
    file('a.log', '<lockingModel type="log4net.Appender.RollingFileAppender+MinimalLock" />'),
    ['!Use log4net.Appender.FileAppender+MinimalLock'],
  ],
  ['invalid-value', rolling({ maxSizeRollBackups: '1,5' }), ['Use 1', DEFAULT]],
  ['invalid-value', rolling({ maximumFileSize: '10M' }), ['!Use 10MB', DEFAULT]],
  ['invalid-value', rolling({ maximumFileSize: '10TB' }), ['Use 10MB', DEFAULT]],
  ['invalid-value', rolling({ maximumFileSize: '1,000KB' }), ['Use 1000KB', DEFAULT]],
  ['invalid-value', rolling({ maxFileSize: '1.5MB' }), ['Use maximumFileSize']],
  ['invalid-value', rolling({ encoding: 'utf-9' }), ['Use utf-8', DEFAULT]],
  ['unknown-level', logger(set({ level: 'DEBUG2' })), ['Use DEBUG', 'Declare DEBUG2 between INFO and WARN']],
  ['unknown-level', logger(set({ level: 'NONE' })), ['Use OFF', 'Declare NONE between INFO and WARN']],
  ['ignored-attribute', screen('<threshold name="WARN" />'), ['Write value', 'Remove name']],
  [
    'ignored-attribute',
    config('<appender name="A" class="org.apache.log4j.FileAppender" />'),
    ['Write type', 'Remove class'],
  ],
  ['ignored-attribute', '<log4net Threshold="OFF" />', ['Write threshold', 'Remove Threshold']],
  ['suspect-date-format', date('yyyy-MM-dd-mm'), ['Use MM']],
  ['suspect-date-format', date('yyyy-DDD'), ['Use dd']],
  ['suspect-date-format', date('ISO8601Z'), ['Use ISO8601']],
  ['suspect-date-format', rolling({ datePattern: 'yyyy-mm-dd' }), ['Use MM']],
  ['unquoted-date-literal', date('HH:mm Uhr'), ["Write 'Uhr'"]],
  ['backslash-escape', patternConfig('%m\\n'), ['!Write %newline']],
  ['backslash-escape', patternConfig('%m\\n%exception%n'), ['Write %newline']],
  ['backslash-escape', patternConfig('&quot;%m\\t%p&quot;%n'), ['Write &#9;']],
  ['backslash-in-path', file('\\logs\\a.log'), ['Use forward slashes'], LINUX],
  ['backslash-in-path', file('${LOGS}\\a.log'), ['Use forward slashes'], LINUX],
  ['windows-style-variable', file('%LOG_DIR%/a.log'), ['Write ${LOG_DIR}']],
  ['windows-style-variable', file('%APPDATA%/a.log'), ['Write ${APPDATA}'], LINUX],
  ['invalid-value', rolling({ appendToFile: 'yes' }), ['!Use true', 'Use false', DEFAULT]],
  ['invalid-value', rolling({ maxSizeRollBackups: '1,000' }), ['Use 1000', DEFAULT]],
  ['invalid-value', rolling({ maxSizeRollBackups: '5 files' }), ['Use 5', DEFAULT]],
  ['invalid-value', rolling({ maxSizeRollBackups: '${COUNT}' }), []],
  ['invalid-value', rolling({ maxFileSize: '10MB' }), ['!Use maximumFileSize']],
  ['invalid-value', rolling({ maxFileSize: '10M' }), ['Use maximumFileSize']],
  ['invalid-value', rolling({ lockingModel: 'log4net.Appender.FileAppender+MinimalLock' }), ['!Write type for value']],
  ['unknown-level', logger('<level>WARN</level>'), ['!Write value="WARN"']],
  ['unknown-level', logger('<level />'), ['Write value="INFO"']],
  ['unknown-level', logger(set({ level: 'DEBUK2' })), ['Use DEBUG', 'Declare DEBUK2 between INFO and WARN']],
  ['unknown-level', screen(set({ threshold: '${LEVEL}' })), []],
  [
    'unknown-level',
    consoleConfig(`<logger name="S">${set({ level: 'AUDIT' })}</logger>`, AUDIT),
    ['!Move the declaration of AUDIT to the top'],
  ],
  ['removed-in-version', mail({ onlyFixPartialEventData: true }), ['!Set fix to Partial']],
  ['removed-in-version', mail({ onlyFixPartialEventData: false }), ['Remove onlyFixPartialEventData']],
  ['fails-to-load', rolling({ datePattern: '.yyyy' }), ['Roll each month']],
  ['fails-to-load', rolling({ datePattern: "yyyyMMdd'.log" }), ['Close the quote']],
  ['fails-to-load', file('${DIR/a.log'), ['Close the variable']],
  ['fails-to-load', screen(filter('StringMatch', { regexToMatch: '(' })), ['Match it as plain text']],
  ['fails-to-load', screen(refs('Main')), ['Remove the reference']],
  ['fails-to-load', date('Q'), ['Use ISO8601']],
  ['fails-to-write', mail({ to: 'a@example.com;b@example.com' }), ['Separate them with commas']],
  [
    'ignored-attribute',
    consoleConfig('<logger name="S" Additivity="true" />'),
    ['!Write additivity', 'Remove Additivity'],
  ],
  ['setting-repeated', screen(set({ threshold: 'WARN' }), set({ threshold: 'warn' })), ['!Remove this one']],
  ['setting-repeated', file('a.log', set({ file: 'A.log' })), ['Remove this one', 'Keep this one']],
  ['setting-repeated', consoleConfig('<logger name="S" />', '<logger name="S" />'), ['Merge the first into this one']],
  ['wildcard-logger-name', named('Shop*'), ['Name it Shop']],
  ['wildcard-logger-name', named('Shop.*.Data'), ['Name it Shop']],
  ['wildcard-logger-name', named('*'), []],
  ['wildcard-logger-name', consoleConfig('<logger name="Shop" />', '<logger name="Shop.*" />'), []],
  ['wildcard-logger-name', screen(filter('LoggerMatch', { loggerToMatch: 'Shop.*' })), ['Match Shop']],
  ['appender-gets-nothing', screen(set({ threshold: 'OFF' })), ['Remove the threshold']],
  ['misread-converter', patternConfig('%excep %n'), ['Use %exception']],
  ['misread-converter', patternConfig('5% %n'), ['Write %%', 'Remove it']],
  ['misread-converter', patternConfig('%property(user) %n'), ['Write %property{user}']],
  ['suspect-date-format', date('hh:mm'), ['Use HH']],
  ['suspect-date-format', date('HH:MM'), ['!Use mm']],
  ['suspect-date-format', date('HH:mm:ss.sss'), ['!Use fff']],
  ['suspect-date-format', date('HH:mm:ss.SSS'), ['!Use fff']],
  ['suspect-date-format', date('YYYY'), ['!Use yyyy']],
  ['suspect-date-format', date('ISO8061'), ['!Use ISO8601']],
  ['no-line-break', patternConfig('%m\\n'), ['Add %newline']],
  [
    'slow-location-converter',
    config(appender('A', 'Console', `<layout type="log4net.Layout.XmlLayout">${set({ locationInfo: true })}</layout>`)),
    ['Turn it off'],
  ],
  ['pattern-needs-type', file('%TEMP%/%processid.log'), ['Give it the PatternString type']],
  ['backslash-in-path', file('C:\\logs\\a.log'), ['Use forward slashes'], LINUX],
  ['backslash-in-path', rolling({ datePattern: 'yyyy\\\\MM' }), ['!Use forward slashes'], LINUX],
  ['rolling-discards-log', rolling({ rollingStyle: 'Composite' }), ['Roll by date alone', 'Keep every backup']],
  ['unused-appender', consoleConfig(appender('Spare', 'File', layout() + set({ colour: 'red' }))), ['Remove it']],
])('%s in %s', (code, text, fixes, host) => {
  expect(checkText(text, host).map((one) => one.code)).toContain(code);
  expect(fixesOf(code, text, host)).toEqual(fixes);
});

test.each(['@WARN@', '%WARN%', '$WARN$', '@Composite@', '$true$', '[10MB]', '@yyyy.log@'])(
  'the placeholder %s has no safe fix',
  (value) => {
    const names = ['threshold', 'rollingStyle', 'appendToFile', 'maximumFileSize', 'maxSizeRollBackups', 'datePattern'];
    const found = checkText(rolling(Object.fromEntries(names.map((name) => [name, value]))));
    expect(found.flatMap(({ fixes }) => fixes.filter(({ safe }) => safe).map(({ title }) => title))).toEqual([]);
  },
);
