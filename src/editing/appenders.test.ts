import { describe, expect, it } from 'vitest';
import { typesFor } from '../catalog/catalog';
import { appender, at, beforeAndAfter, edit, faultsOf, read, refusal, section } from './testing/edit';

const ref = (name: string) => `<appender-ref ref="${name}"/>`;
const usable = typesFor('appender', { log4net: '2', runtime: 'netfx', os: 'windows' })
  .filter(({ needsOs }) => needsOs !== 'linux')
  .map(({ name }) => name);

describe.each(usable)('%s', (type) => {
  const text = () => edit('<log4net />', { kind: 'addAppender', name: 'a: ${b?', type, attachTo: { logger: null } });

  it('works at once', () => {
    expect(faultsOf(text())).toEqual([]);
    expect(read(text()).appenders).toMatchObject([{ state: 'built' }]);
  });

  it('still works as any other type', () => {
    const before = text();
    for (const other of usable)
      expect(faultsOf(edit(before, { kind: 'changeType', object: at('a: ${b?'), type: other })), other).toEqual([]);
  });
});

it('writes a new appender as the file writes its own', () => {
  const [before, after] = beforeAndAfter(`
 <log4net>
   <appender name="A" type="log4net.Appender.ConsoleAppender, log4net">
     <param name="Threshold" value="INFO"/>
   </appender>
+
+  <appender name="B" type="log4net.Appender.FileAppender, log4net">
+    <param name="File" value="logs/B.log"/>
+    <layout type="log4net.Layout.PatternLayout, log4net">
+      <param name="ConversionPattern" value="%date [%thread] %-5level %logger - %message%newline"/>
+    </layout>
+  </appender>
 
   <root>
     <appender-ref ref="A"/>
+    <appender-ref ref="B"/>
   </root>
 </log4net>`);
  const type = 'log4net.Appender.FileAppender';
  expect(edit(before, { kind: 'addAppender', name: 'B', type, attachTo: { logger: null } })).toBe(after);
});

describe('references', () => {
  const text = section(appender('A', 'Console') + appender('F', 'Forwarding', ref('A')) + `<root>${ref('A')}</root>`);

  it('follow a new name', () => {
    expect(edit(text, { kind: 'renameAppender', id: { appender: 'A' }, to: 'Z' })).toBe(text.replaceAll('"A"', '"Z"'));
    expect(refusal(text, { kind: 'renameAppender', id: { appender: 'A' }, to: 'F' })).toMatch(/already an appender/);
  });

  it('go with their appender', () => {
    expect(edit(text, { kind: 'removeAppender', id: { appender: 'A' } })).toBe(
      section(`${appender('F', 'Forwarding')}<root></root>`),
    );
  });

  it('stay with the first of two namesakes', () => {
    const twins = section(appender('A', 'Console') + appender('A', 'Trace') + `<root>${ref('A')}</root>`);
    const id = { appender: 'A', nth: 1 };
    expect(edit(twins, { kind: 'removeAppender', id })).toContain(ref('A'));
    expect(edit(twins, { kind: 'renameAppender', id, to: 'B' })).toContain(ref('A'));
  });

  it('are refused twice, in a circle, and from an appender that cannot forward', () => {
    expect(refusal(text, { kind: 'attach', to: { logger: null }, appender: 'A' })).toMatch(/already attached/);
    expect(refusal(text, { kind: 'attach', to: { appender: 'F' }, appender: 'F' })).toMatch(/circle/);
    expect(refusal(text, { kind: 'attach', to: { appender: 'A' }, appender: 'F' })).toMatch(/cannot pass/);
  });
});

it('gives a copy a name and a file of its own, and keeps its comments', () => {
  const file = (name: string, path: string) => appender(name, 'File', `<!-- c --><file value="${path}"/>`);
  expect(edit(section(file('A', 'a.log')), { kind: 'duplicateAppender', id: { appender: 'A' } })).toBe(
    section(file('A', 'a.log') + file('ACopy', 'a-2.log')),
  );
});

it('keeps what still applies to a new type', () => {
  const kept = '<file value="a.log"/><layout type="log4net.Layout.SimpleLayout"/>';
  const text = section(appender('A', 'RollingFile', `<rollingStyle value="Size"/>${kept}`));
  const change = (type: string) => edit(text, { kind: 'changeType', object: at('A'), type });
  expect(change('log4net.Appender.FileAppender')).toBe(section(appender('A', 'File', kept)));
  expect(change('My.Appender, My')).toBe(text.replace('log4net.Appender.RollingFileAppender', 'My.Appender, My'));
  expect(() => change('log4net.Layout.SimpleLayout')).toThrow(/cannot be used here/);
});

it('changes only the name of a type that was misspelt', () => {
  const text = section(appender('A', 'RolingFile', '<file value="a.log"/>'));
  const type = 'log4net.Appender.RollingFileAppender';
  expect(edit(text, { kind: 'changeType', object: at('A'), type })).toBe(text.replace('Roling', 'Rolling'));
});
