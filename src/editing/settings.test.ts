import { describe, expect, it } from 'vitest';
import type { Intent } from './intent';
import { appender, at, beforeAndAfter, edit, faultsOf, plan, read, refusal, section, set } from './testing/edit';

const A = at('A');
const LAYOUT = at('A', ['layout', 0]);
const rolling = (content: string) => section(appender('A', 'RollingFile', content));
const PATTERN_STRING = 'type="log4net.Util.PatternString"';
const PATTERN_LAYOUT = 'type="log4net.Layout.PatternLayout"';

it.each<[string, Intent, string]>([
  ['<name value="a"/>', set(A, 'name', `<&>"'\t\r\n`), `<name value="&lt;&amp;&gt;&quot;'&#9;&#13;&#10;"/>`],
  ['<file value="&#97;b"/>', set(A, 'file', 'ac'), '<file value="&#97;c"/>'],
  ['<file>a</file>', set(A, 'file', 'b'), '<file>b</file>'],
  ['<file><![CDATA[a]]></file>', set(A, 'file', 'b&c'), '<file><![CDATA[b&c]]></file>'],
  ['<file value="a"/><file value="b"/>', set(A, 'file', 'c'), '<file value="a"/><file value="c"/>'],
  ['<file value="a"/><FILE value="b"/>', set(A, 'file', null), ''],
  ['<File value="a"/>', set(A, 'appendToFile', 'false'), '<File value="a"/><AppendToFile value="false"/>'],
  ['<datepattern value="dd"/>', set(A, 'countDirection', '1'), '<datepattern value="dd"/><countdirection value="1"/>'],
  ['<file value="a"/>', set(A, 'file', 'a', { patternString: true }), `<file value="a" ${PATTERN_STRING}/>`],
  [`<file ${PATTERN_STRING} value="a"/>`, set(A, 'file', 'b'), `<file ${PATTERN_STRING} value="b"/>`],
  [`<file ${PATTERN_STRING} value="a"/>`, set(A, 'file', 'a', { patternString: false }), '<file value="a"/>'],
  [
    `<file ${PATTERN_STRING}><conversionPattern value="a"/></file>`,
    set(A, 'file', 'b'),
    `<file ${PATTERN_STRING}><conversionPattern value="b"/></file>`,
  ],
  ['<encoding type="System.Text.UTF8Encoding"/>', set(A, 'encoding', 'utf-16'), '<encoding value="utf-16"/>'],
  [
    `<layout ${PATTERN_LAYOUT} value="%m"/>`,
    set(LAYOUT, 'conversionPattern', '%p'),
    `<layout ${PATTERN_LAYOUT} value="%p"/>`,
  ],
  [
    `<layout ${PATTERN_LAYOUT} value="%m"/>`,
    set(LAYOUT, 'header', 'h'),
    `<layout ${PATTERN_LAYOUT}><conversionPattern value="%m"/><header value="h"/></layout>`,
  ],
  ['<fiel>a</fiel>', { kind: 'renameSetting', object: A, setting: 'fiel', to: 'file' }, '<file>a</file>'],
])('%s after %j', (before, intent, after) => {
  expect(edit(rolling(before), intent)).toBe(rolling(after));
});

describe('an invalid value', () => {
  const text = rolling('<file value="a"/>');

  it.each([
    ['appendToFile', 'yes', /true or false/],
    ['maximumFileSize', '1.5MB', /whole number/],
    ['rollingStyle', 'Daily', /one of/],
    ['threshold', 'LOUD', /no level/],
    ['datePattern', 'yyyy', /does not change/],
    ['file', 'a${b', /variable/],
    ['colour', 'red', /no setting colour/],
  ])('for %s is refused unless forced', (setting, value, reason) => {
    expect(plan(text, set(A, setting, value))).toEqual({
      ok: false,
      reason: expect.stringMatching(reason),
      forcible: true,
    });
    expect(edit(text, set(A, setting, value, { force: true }))).toContain(`<${setting} value="${value}"/>`);
  });

  it('is not one that waits for a variable', () => {
    expect(edit(text, set(A, 'threshold', '${LEVEL}'))).toContain('"${LEVEL}"');
  });

  it('cannot be forced when XML cannot hold it', () => {
    expect(refusal(text, set(A, 'file', 'a\x1b', { force: true }))).toBe('XML cannot hold the character U+001B.');
  });
});

it('takes any name, and repeated ones, on a type from another library', () => {
  const foreign = (content: string) => section(`<appender name="A" type="My.Sink, My">${content}</appender>`);
  const intents = [
    set(A, 'Tag', 'b', { index: 1 }),
    set(A, '__proto__', 'c'),
    set(A, 'log4net', 'd'),
    set(A, 'a b', 'e'),
  ];
  expect(edit(foreign('<Tag value="a"/>'), ...intents)).toBe(
    foreign(
      '<Tag value="a"/><Tag value="b"/><__proto__ value="c"/><param name="log4net" value="d"/><param name="a b" value="e"/>',
    ),
  );
});

describe('nested objects', () => {
  it('move with the comments about them', () => {
    const [before, after] = beforeAndAfter(`
 <log4net>
   <appender name="A" type="log4net.Appender.ConsoleAppender">
+    <filter type="Y, Y" /> <!-- why -->
     <!-- first -->
     <filter type="X, X" />
-    <filter type="Y, Y" /> <!-- why -->
   </appender>
 </log4net>`);
    expect(edit(before, { kind: 'moveObject', object: at('A', ['filter', 1]), to: 0 })).toBe(after);
  });

  it('are added after their kind, and removed', () => {
    const text = rolling('<filter type="X, X"/><file value="a"/>');
    const added = edit(text, { kind: 'addObject', object: A, setting: 'filter', type: 'log4net.Filter.DenyAllFilter' });
    expect(added).toBe(rolling('<filter type="X, X"/><filter type="log4net.Filter.DenyAllFilter"/><file value="a"/>'));
    expect(edit(added, { kind: 'removeObject', object: at('A', ['filter', 1]) })).toBe(text);
  });

  it('need no type where only one is possible', () => {
    const text = edit(section(appender('A', 'AdoNet')), { kind: 'addObject', object: A, setting: 'parameter' });
    expect(text).toContain('<parameter><parameterName value="@logger" />');
  });

  it('are not doubled where one is all that counts', () => {
    const text = rolling(`<layout ${PATTERN_LAYOUT}/>`);
    expect(refusal(text, { kind: 'addObject', object: A, setting: 'layout' })).toMatch(/only one layout/);
  });
});

describe('custom levels', () => {
  const text = edit(
    section('<root/>'),
    { kind: 'setCustomLevel', name: 'AUDIT', value: '45000' },
    { kind: 'setLevel', logger: null, level: 'AUDIT' },
    { kind: 'setRepositoryAttribute', name: 'threshold', value: 'AUDIT' },
    { kind: 'addAppender', name: 'A', type: 'log4net.Appender.ConsoleAppender', attachTo: { logger: null } },
    set(A, 'threshold', 'AUDIT'),
  );

  it('stand above their uses', () => {
    expect(faultsOf(text)).toEqual([]);
    expect(read(text).loggers[0]?.level).toMatchObject({ name: 'AUDIT', value: 45000 });
  });

  it('are renamed with their uses', () => {
    const renamed = edit(text, { kind: 'setCustomLevel', name: 'TRAIL', value: '45000', replaces: 'audit' });
    expect(renamed).toBe(text.replaceAll('AUDIT', 'TRAIL'));
  });

  it('are guarded', () => {
    expect(refusal(text, { kind: 'setCustomLevel', name: 'audit', value: '1' })).toMatch(/already declares/);
    expect(refusal(text, { kind: 'setCustomLevel', name: 'X', value: 'high' })).toMatch(/whole number/);
    expect(refusal(text, { kind: 'removeCustomLevel', name: 'AUDIT' })).toMatch(/3 places/);
    expect(read(edit(text, { kind: 'removeCustomLevel', name: 'AUDIT', force: true })).levels.has('AUDIT')).toBe(false);
  });
});

it('adds, changes and removes a renderer', () => {
  const intent = { kind: 'setRenderer', renderedClass: 'My.Order', renderingClass: 'My.R, My' } as const;
  const text = edit(section('<root/>'), intent);
  expect(text).toBe(section('<renderer renderingClass="My.R, My" renderedClass="My.Order"/><root/>'));
  expect(refusal(text, intent)).toMatch(/already has a renderer/);
  expect(edit(text, { ...intent, index: 0, renderedClass: 'My.Cart' })).toBe(text.replace('Order', 'Cart'));
  expect(edit(text, { kind: 'removeRenderer', index: 0 })).toBe(section('<root/>'));
});
