import { describe, expect, test } from 'vitest';
import type { HostSettings } from '../engine/scenario';
import { applyEdits } from '../xml/range';
import { checkText } from './check';
import {
  appenderConfig,
  appenderXml,
  layoutXml,
  log4netXml,
  patternConfig,
  rootXml,
} from './framework/example-configs';
import { complaints, fixed, set } from './testing/checking';

const codes = (text: string, host?: HostSettings) => checkText(text, host).map(({ code }) => code);
const file = (name: string, path: string) => appenderXml(name, 'FileAppender', set({ file: path }), layoutXml());
const twoFiles = (first: string, second: string) => log4netXml(file('A', first), file('B', second), rootXml('A', 'B'));

const SOUND = `<log4net threshold="ALL" debug="false" update="Merge">
  <appender name="File" type="log4net.Appender.RollingFileAppender">
    ${set({ file: 'app.log', appendToFile: true, rollingStyle: 'Composite', datePattern: '.yyyyMMdd', encoding: 'utf-8' })}
    ${set({ maximumFileSize: '10MB', maxSizeRollBackups: -1, threshold: 'INFO' })}
    <lockingModel type="log4net.Appender.FileAppender+MinimalLock" />
    <filter type="log4net.Filter.LoggerMatchFilter">${set({ loggerToMatch: 'Shop', acceptOnMatch: true })}</filter>
    <filter type="log4net.Filter.DenyAllFilter" />
    ${layoutXml()}
  </appender>
  ${appenderXml('Udp', 'UdpAppender', set({ remoteAddress: '127.0.0.1', remotePort: 7071 }), layoutXml())}
  <root><level value="INFO" /><appender-ref ref="Udp" /></root>
  <logger name="Shop" additivity="false"><level value="DEBUG" /><appender-ref ref="File" /></logger>
</log4net>`;

describe('a deployment token', () => {
  const attributes = [...SOUND.matchAll(/(\w+)="([^"]*)"/g)];
  const spellings = ['$(X)', '#{X}', '#{X}#', '__X__', '{{ X }}'];

  test.each(attributes.map((match, index) => [match[0], spellings[index % spellings.length], match] as const))(
    'in place of %s, %s adds one hint and nothing else',
    (whole, token, { index, 1: name }) => {
      const text = applyEdits(SOUND, [{ start: index, end: index + whole.length, text: `${name}="${token}"` }]);
      const added = checkText(text).filter(({ code }) => !codes(SOUND).includes(code));
      expect(added).toMatchObject([{ code: 'needs-host-value', lookup: { source: 'token', name: 'X' }, fixes: [] }]);
      expect(complaints(text)).toEqual([]);
    },
  );

  test('hides no mistake beside it, and the fix leaves it alone', () => {
    expect(fixed(patternConfig('$(Prefix) %msg%n'), 'misread-converter')).toContain('"$(Prefix) %message%n"');
    const text = appenderConfig(
      'FileAppender',
      set({ file: 'a.log', appendToFile: '$(Append)', threshold: 'WARNING' }),
    );
    expect(complaints(text)).toEqual(['unknown-level']);
  });

  test('is not removed with its appender', () => {
    const text = log4netXml(file('A', 'a.log'), file('B', '$(Path)'), rootXml('A'));
    const unused = checkText(text).find(({ code }) => code === 'unused-appender');
    expect(unused?.fixes.map(({ title }) => title)).toEqual(['Attach it to root']);
  });

  test('shares a file only with itself', () => {
    expect(complaints(twoFiles('$(One)', '$(Two)'))).toEqual([]);
    const shared = checkText(twoFiles('$(Dir)/a.log', '$(Dir)/a.log')).find(({ code }) => code === 'shared-file');
    expect(shared?.message).toContain('$(Dir)\\a.log');
  });

  test('is judged by its test value, and still not edited', () => {
    const text = appenderConfig('ConsoleAppender', set({ threshold: '#{Level}' }));
    expect(codes(text, { tokens: { Level: 'WARN' } })).toEqual([]);
    const [error] = checkText(text, { tokens: { Level: 'WARNING' } });
    expect(error).toMatchObject({ code: 'unknown-level', message: expect.stringContaining('test value of Level') });
    expect(error?.fixes.map(({ title }) => title)).toEqual(['Declare WARNING between INFO and WARN']);
  });
});

test('a verdict that rests on an unset variable says so', () => {
  const shared = checkText(twoFiles('${DIR}a.log', 'a.log')).find(({ code }) => code === 'shared-file');
  expect(shared).toMatchObject({ severity: 'hint', message: expect.stringContaining('DIR unset'), fixes: [] });
});

describe('types from other libraries', () => {
  const foreign = (type: string, ...children: string[]) =>
    log4netXml(`<appender name="A" type="${type}">${children.join('')}</appender>`, rootXml('A'));
  const shortLayout = '<layout type="log4net.Layout.PatternLayout" value="%lineCounter" />';
  const MICRO_KNIGHTS = 'MicroKnights.Logging.AdoNetAppender, MicroKnights.Log4NetAdoNetAppender';

  test.each([
    `<file type="log4net.Util.PatternString"><converter>${set({ name: 'folder', type: 'Shop.Folder, Shop' })}</converter>
      <conversionPattern value="%folder{Data}\\app.log" /></file>`,
    '<file type="Shop.PathString, Shop"><conversionPattern value="%folder\\app.log" /></file>',
  ])('the mark for their text is not judged as a path: %s', (path) => {
    expect(complaints(appenderConfig('RollingFileAppender', path, set({ rollingStyle: 'Date' })))).toEqual([]);
  });

  test.each(['Shop.Queue, Shop', MICRO_KNIGHTS])('a built-in layout in its short form is checked in %s', (type) => {
    expect(complaints(foreign(type, `<parameter>${shortLayout}</parameter>`))).toContain('misread-converter');
  });

  test('a misspelled built-in part is an error, and a setting of their own is none', () => {
    expect(complaints(foreign('Shop.Queue, Shop', '<body type="log4net.Layout.PaternLayout" />'))).toEqual([
      'unknown-type',
    ]);
    const connection = { connectionStringName: 'Shop', connectionStringFile: 'a.json' };
    expect(complaints(foreign(MICRO_KNIGHTS, set({ ...connection, newSetting: 1 })))).toEqual([]);
    expect(complaints(foreign(MICRO_KNIGHTS, set({ ...connection, bufferSize: 'many' })))).toEqual(['invalid-value']);
  });

  test.each(['Async', 'Parallel'])('the %s forwarder keeps only the Partial fields', (kind) => {
    const text = log4netXml(
      `<appender name="A" type="Log4Net.Async.${kind}ForwardingAppender, Log4Net.Async"><appender-ref ref="Out" /></appender>`,
      appenderXml('Out', 'ConsoleAppender', layoutXml('%line %message%newline')),
      rootXml('A'),
    );
    expect(checkText(text).find(({ code }) => code === 'fix-drops-field')?.message).toContain('not recorded');
    expect(codes(fixed(text, 'fix-drops-field'))).not.toContain('fix-drops-field');
  });

  test('there is one hint for each library', () => {
    const text = foreign(
      'Shop.Queue, Shop',
      '<layout type="Shop.Json, Shop" />',
      '<filter type="Other.Gate, Other" />',
    );
    expect(checkText(text).map(({ message }) => message)).toEqual([
      expect.stringContaining('Shop is used in one more place, for Json'),
      expect.stringContaining('Gate'),
    ]);
  });
});

test.each(['iso-2022-jp', 'IBM037', 'utf-7', 'x-mac-greek'])('%s is an encoding of .NET Framework', (encoding) => {
  const text = appenderConfig('FileAppender', set({ file: 'a.log', encoding }));
  expect(codes(text, { runtime: 'netfx' })).toEqual(['not-simulated']);
});
