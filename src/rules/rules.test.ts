import { describe, expect, test } from 'vitest';
import { parseXml } from '../xml/parse';
import { applyEdits } from '../xml/range';
import { checkText } from './check';
import { silencing } from './silence';
import { appender, complaints, config, expectFixesToWork, filter, fixed, layout, refs, set } from './testing/checking';

const screen = (body = '', pattern?: string) => config(appender('A', 'Console', body + layout(pattern)));
const rolling = (values: object) =>
  config(appender('A', 'RollingFile', set({ file: 'a.log', rollingStyle: 'Date', ...values }) + layout()));
const mail = (values: object) =>
  config(
    appender('A', 'Smtp', set({ to: 'a@example.com', from: 'b@example.com', smtpHost: 'h', ...values }) + layout()),
  );

describe('other forms of a mistake', () => {
  test.each([
    ...[
      '%Message',
      '%Level',
      '%Date',
      '%mesage',
      '%ex',
      '%lvl',
      '%threadid',
      '%newLine',
      '%processid',
      '%hostname',
      '%loger',
      '%Exception',
    ].map((word) => ['misread-converter', screen('', `${word} %n`)]),
    ...['dd/mm/yyyy', 'HH:MM:ss', 'hh:mm', 'YYYY-MM-dd', 'yyyy-MM-DD', 'HH:mm:SS', 'yyyymmdd', 'ss,SSS'].map(
      (format) => ['suspect-date-format', screen('', `%d{${format}}%n`)],
    ),
    ['suspect-date-format', rolling({ datePattern: '.yyyy-mm-dd' })],
    ...['yyyyMMdd.txt', 'yyyyMMddlog', 'yyyy-MM-dd.json', 'yyyyMMdd_app.Log'].map((datePattern) => [
      'unquoted-date-literal',
      rolling({ datePattern }),
    ]),
    ['fails-to-load', screen('', '%d{Q}%n')],
    ['fails-to-load', rolling({ datePattern: '.yyyy' })],
    ['fails-to-load', rolling({ file: '${DIR/a.log' })],
    ['fails-to-load', screen(refs('A'))],
    ['fails-to-load', config(appender('A', 'File'))],
    ['fails-to-load', config(appender('A', 'RollingFile'))],
    ['fails-to-write', mail({ to: 'a@example.com;b@example.com' })],
    ['fails-to-write', config(appender('A', 'Udp', set({ remoteAddress: '127.0.0.1' }) + layout()))],
    ['invalid-value', rolling({ maximumFileSize: '1.5MB', rollingStyle: 'Size', maxSizeRollBackups: 1 })],
    ['invalid-value', rolling({ maxFileSize: '10MB' })],
    ['invalid-value', screen().replace('<log4net', '<log4net update="replace"')],
    ['unknown-type', screen('<filter type="log4net.Filter.DenyAll" />')],
    ['unknown-type', config(appender('A', 'Console', '<layout><conversionPattern value="%m%n" /></layout>'))],
    ['unknown-property', screen().replace('<root>', '<root><appenderref ref="A" />')],
    ['unknown-level', screen(set({ threshold: 'INFORMATION' }))],
    ['unknown-level', screen().replace('<log4net', '<log4net threshold="NONE"')],
    ['ignored-attribute', screen().replace('<root', '<root additivity="false"')],
    ['ignored-attribute', screen().replace('name="A"', 'name="A" threshold="WARN"')],
    ['ignored-attribute', screen().replace('<root>', '<logger name="S" Additivity="true" /><root>')],
    ['setting-repeated', screen(layout('%p%n'))],
    ['setting-repeated', screen().replace('<root>', '<logger name="S" /><logger name="S" /><root>')],
    [
      'duplicate-output',
      config(appender('A', 'Console') + appender('F', 'Forwarding', refs('A')), `<root>${refs('A', 'F')}</root>`),
    ],
    ['logger-reaches-nothing', config(appender('A', 'Console'), '<root />')],
    [
      'filter-chain-denies-nothing',
      screen(
        filter('StringMatch', { stringToMatch: 'a', acceptOnMatch: false }) +
          filter('LoggerMatch', { loggerToMatch: 'S' }),
      ),
    ],
    [
      'unreachable-filter',
      screen(filter('LevelRange', { levelMin: 'INFO' }) + filter('LevelRange', { levelMax: 'WARN' })),
    ],
    ['backslash-escape', screen('', '%m\\t%p%n')],
    ['pattern-needs-type', mail({ subject: 'Errors on %env{HOST}' })],
    ['pattern-needs-type', rolling({ file: 'a-%d{MMdd}.log' })],
    [
      'windows-style-variable',
      rolling({}).replace('<file value="', '<file type="log4net.Util.PatternString" value="%TEMP%/'),
    ],
    [
      'backup-limit-misses-dates',
      rolling({ rollingStyle: 'Size', maxSizeRollBackups: 3 }).replace(
        '<file value="',
        '<file type="log4net.Util.PatternString" value="%date{MMdd}',
      ),
    ],
    ['rolling-discards-log', rolling({ rollingStyle: 'Once' })],
    ['removed-in-version', mail({ onlyFixPartialEventData: true })],
    ['not-on-this-platform', config(appender('A', 'LocalSyslog'))],
  ])('%s in %s', (code, text) => {
    expect(complaints(text)).toContain(code);
    expectFixesToWork(text, code);
  });
});

describe('what only looks like a mistake', () => {
  test.each([
    ...[
      '%nDate: %d%nmessage: %m%n',
      '%rms %timestampms 100%% %m%n',
      '%m%n%exception',
      '%X{user} DOMAIN\\name %m%n',
      '%d{ISO8601} %d{DATE} %d{o}%n',
    ].map((pattern) => screen('', pattern)),
    ...[
      'hh:mm tt',
      'yyyyMMddHHmmss',
      'yyyy-MM-ddTHH:mm:ssZ',
      'HH:mm dd/MM/yyyy',
      "dd MMM yyyy 'at' HH:mm",
      'mm:ss',
      'HH:mm MM/dd',
      'HHmm-ddMMyy',
    ].map((format) => screen('', `%d{${format}}%n`)),
    ...["yyyyMMdd'.log'", 'yyyyMMdd.lo\\g', 'yyyyMMdd&quot;.txt&quot;', '.yyyy-MM-dd_error'].map((datePattern) =>
      rolling({ datePattern }),
    ),
    screen(filter('LevelMatch', { levelToMatch: 'INFO', acceptOnMatch: false })),
    screen(filter('LevelRange', { levelMin: 'INFO', acceptOnMatch: false })),
    screen(filter('LoggerMatch', { loggerToMatch: 'Shop' }) + filter('DenyAll')),
    screen().replace('<root>', `<root>${refs('A')}`),
    config('<appender name="A" type="Acme.Sink, Acme"><file value="%DIR%" /><bogus type="x" /></appender>'),
    config(appender('A', 'Console') + appender('Idle', 'File', set({ colour: 'red', threshold: 'LOUD' }))),
    rolling({ file: '${HOME}\\logs\\a.log' }),
    rolling({ rollingStyle: 'Size', staticLogFileName: false, countDirection: 1, maxSizeRollBackups: -1 }),
  ])('%s', (text) => {
    expect(complaints(text)).toEqual([]);
  });
});

describe('silencing', () => {
  const two = appender('A', 'Console', layout('%m')) + appender('B', 'Console', layout('%m'));
  const both = `<root>${refs('A', 'B')}</root>`;

  test('a comment covers the next element, or the file', () => {
    expect(complaints(config(`<!-- log4net-studio-ignore no-line-break -->${two}`, both))).toEqual(['no-line-break']);
    expect(complaints(config(two, `${both}<!-- log4net-studio-ignore-file other, no-line-break -->`))).toEqual([]);
  });

  test('the comment can be written for a diagnostic', () => {
    const text = config(two, both);
    const parsed = parseXml(text);
    const edits = parsed.ok ? silencing(text, parsed.document, checkText(text)[0]!).edits() : [];
    expect(complaints(applyEdits(text, edits))).toEqual(['no-line-break']);
  });
});

test('a transform is checked only for faults of its own values', () => {
  const text = `<log4net xmlns:xdt="http://schemas.microsoft.com/XML-Document-Transform">
    <appender name="A" xdt:Locator="Match(name)"><layout type="log4net.Layout.PatternLayout" value="%msg%n" /></appender>
    <root><level value="AUDIT" xdt:Transform="Replace" />${refs('Other')}</root></log4net>`;
  expect(checkText(text).map(({ code }) => code)).toEqual(['transform-fragment', 'misread-converter']);
});

test.each([
  ['Web.config', ['section-not-declared']],
  ['log4net.config', []],
])('a wrapped section in %s', (name, codes) => {
  expect(checkText(`<configuration>${screen()}</configuration>`, {}, name).map(({ code }) => code)).toEqual(codes);
});

test.each([
  ['%level% %m%n', '%level %m%n'],
  ['%m 5% %n', '%m 5%% %n'],
])('the first fix for the lone percent sign of %j', (pattern, mended) => {
  expect(fixed(screen('', pattern), 'misread-converter')).toBe(screen('', mended));
});

test('attributes that run together get their space', () => {
  expect(fixed(screen().replace('" type', '"type'), 'malformed-xml')).toBe(screen());
});
