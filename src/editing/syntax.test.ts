import { expect, it } from 'vitest';
import { appender, edit, section } from './testing/edit';

it('converts between the two syntaxes', () => {
  const config = (file: string, pattern: string) =>
    section(
      appender('A', 'File', `${file}<layout type="log4net.Layout.PatternLayout">${pattern}</layout>`) +
        '<root><level value="INFO"/></root>',
    );
  const compact = config('<file>a</file>', '<conversionPattern value="%m"/>');
  const params = config('<param name="File">a</param>', '<param name="ConversionPattern" value="%m"/>');
  expect(edit(compact, { kind: 'convertSyntax', to: 'param' })).toBe(params);
  expect(edit(params, { kind: 'convertSyntax', to: 'compact' })).toBe(compact);
});

it('leaves a setting that would mean something else', () => {
  const text = section(
    '<appender name="A" type="X, X"><param name="a b" value=""/><param name="appender-ref" value=""/></appender>' +
      '<root><param name="Level" value="${LEVEL}"/><param name="priority" value="INFO"/></root>',
  );
  expect(edit(text, { kind: 'convertSyntax', to: 'compact' })).toBe(text);
});

it('formats the section, and neither its values nor the document around it', () => {
  const before = `<c>
  <other   a="1"/>
  <log4net><appender   name="A" type="X, X" ><!-- beside -->
<text> a
 b </text>



       <!-- above -->
<b value="1
 2"/></appender><root></root></log4net>
</c>`;
  expect(edit(before, { kind: 'formatSection' })).toBe(`<c>
  <other   a="1"/>
  <log4net>
    <appender name="A" type="X, X"> <!-- beside -->
      <text> a
 b </text>

      <!-- above -->
      <b value="1
 2"/>
    </appender>
    <root></root>
  </log4net>
</c>`);
});
