import { describe, expect, it } from 'vitest';
import type { Intent } from './intent';
import { appender, beforeAndAfter, edit, read, refusal, section } from './testing/edit';

const warn = (logger: string | null): Intent => ({ kind: 'setLevel', logger, level: 'WARN' });

describe.each(['\n', '\r\n'])('with the line end %j', (lineEnd) => {
  it.each<[string, Intent, string]>([
    [
      'declares a logger in the words, quotes and spacing of the file',
      warn('B'),
      `
 <log4net>
 \t<category name='A'>
 \t\t<priority value='INFO'/>
 \t</category> <!-- about A -->
+
+\t<category name='B'>
+\t\t<priority value='WARN'/>
+\t</category>
 </log4net>`,
    ],
    [
      'opens self-closed parents',
      warn(null),
      `
 <?xml version="1.0"?>
-<log4net />
+<log4net>
+  <root>
+    <level value="WARN" />
+  </root>
+</log4net>`,
    ],
    [
      'gives an App.config its section, declared first',
      { kind: 'addLogger', name: 'A' },
      `
 <configuration>
+    <configSections>
+        <section name="log4net" type="log4net.Config.Log4NetConfigurationSectionHandler, log4net" />
+    </configSections>
     <startup />
+    <log4net>
+        <logger name="A" />
+    </log4net>
 </configuration>`,
    ],
    [
      'removes a logger with its lines, and leaves a comment that may head a group',
      { kind: 'removeLogger', name: 'A' },
      `
 <log4net>
   <!-- above -->
-  <logger name="A">
-    <level value="INFO" />
-  </logger>
-  <logger name="A" /> <!-- beside -->
 </log4net>`,
    ],
  ])('%s', (_, intent, diff) => {
    const [before, after] = beforeAndAfter(diff, lineEnd);
    expect(edit(before, intent)).toBe(after);
  });
});

it('ends a new line as its neighbour ends, in a file that mixes line ends', () => {
  expect(edit('<log4net>\n  <root>\r\n  </root>\n</log4net>\n', warn(null))).toBe(
    '<log4net>\n  <root>\r\n    <level value="WARN" />\r\n  </root>\n</log4net>\n',
  );
});

it('changes the level that is in force, and clears all of them to inherit', () => {
  const twice = (a: string, b: string) => section(`<logger name="A">${a}</logger><logger name="A">${b}</logger>`);
  const text = twice('<level value="INFO"/>', '<param name="Level" value="ERROR"/>');
  expect(edit(text, warn('A'))).toBe(text.replace('ERROR', 'WARN'));
  expect(edit(text, { kind: 'setLevel', logger: 'A', level: null })).toBe(twice('', ''));
});

it('moves a level written as text, which log4net ignores, into the attribute', () => {
  expect(edit(section('<root><level>INFO</level></root>'), warn(null))).toContain('<level value="WARN"></level>');
});

it('switches additivity where the file has it', () => {
  const off: Intent = { kind: 'setAdditivity', logger: 'A', additive: false };
  const plain = section('<logger name="A"/>');
  expect(edit(plain, off)).toBe(section('<logger name="A" additivity="false"/>'));
  expect(edit(plain, off, { ...off, additive: true })).toBe(plain);
  const child = section('<logger name="A"><additivity value="true"/></logger>');
  expect(edit(child, off)).toBe(child.replace('true', 'false'));
});

describe('renaming', () => {
  const text = section(['A', 'A.B', 'AB', 'X.B'].map((name) => `<logger name="${name}"/>`).join(''));
  const names = (to: string, children: boolean) =>
    read(edit(text, { kind: 'renameLogger', name: 'A', to, children })).loggers.map(({ name }) => name);

  it('takes the children along only when asked', () => {
    expect(names('X', false)).toEqual(['X', 'A.B', 'AB', 'X.B']);
    expect(names('A.B', true)).toEqual(['A.B', 'A.B.B', 'AB', 'X.B']);
  });

  it('refuses a collision, and root', () => {
    expect(refusal(text, { kind: 'renameLogger', name: 'A', to: 'X', children: true })).toMatch(/X\.B is already/);
    expect(refusal(text, { kind: 'renameLogger', name: null, to: 'X' })).toMatch(/Root has no name/);
  });
});

it.each<[string, Intent, RegExp]>([
  [section('<logger name="A"/>'), { kind: 'addLogger', name: 'A' }, /already in the file/],
  [section(''), { kind: 'addLogger', name: ' ' }, /needs a name/],
  [section(''), { kind: 'setLevel', logger: null, level: 'WARNING' }, /no level "WARNING"/],
  [section(''), { kind: 'setRepositoryAttribute', name: 'debug', value: 'yes' }, /true or false/],
  [section(''), { kind: 'setRepositoryAttribute', name: 'threshold', value: 'LOUD' }, /no level "LOUD"/],
  [section(appender('A', 'Console')), { kind: 'attach', to: { logger: null }, appender: 'B' }, /no appender named/],
  ['<c><log4net/><log4net/></c>', warn(null), /several <log4net>/],
  ['<configuration><log4net configSource="a.config"/></configuration>', warn(null), /kept in a\.config/],
])('refuses %s with %j', (text, intent, reason) => {
  expect(refusal(text, intent)).toMatch(reason);
});
