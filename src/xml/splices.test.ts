import { expect, test } from 'vitest';
import { parseXml } from './parse';
import { applyEdits, type TextEdit } from './range';
import { composeEdits } from './splice-compose';
import { reorderElements } from './splice-elements';
import { insertElement } from './splice-insert';
import { formatElement } from './splice-layout';
import { removeAttribute, setText, type StyledText } from './splice-values';
import { detectStyle } from './style';
import { childElements, type XmlElement } from './tree';

function spliced(text: string, splice: (source: StyledText, root: XmlElement) => TextEdit[] | undefined): string {
  const parsed = parseXml(text);
  if (!parsed.ok) throw new Error(parsed.error.message);
  const { root } = parsed.document;
  return applyEdits(text, splice({ text, style: detectStyle(text, root) }, root) ?? []);
}

test('composed edits keep a deletion', () => {
  const rounds = [[{ start: 1, end: 2, text: '' }], [{ start: 3, end: 3, text: 'X' }]];
  expect(applyEdits('abcde', composeEdits(5, rounds))).toBe('acdXe');
});

test('a remark moves with its element, and commented-out markup stays', () => {
  const text = '<r>\n  <!-- <old/> -->\n  <a/>\n  <!-- about b -->\n  <b/>\n</r>';
  expect(
    spliced(text, (source, root) => reorderElements(source, childElements(root), childElements(root).reverse())),
  ).toBe('<r>\n  <!-- <old/> -->\n  <!-- about b -->\n  <b/>\n  <a/>\n</r>');
});

test('a new first child has its blank line below it', () => {
  expect(
    spliced('<r>\n  <a/>\n\n  <b/>\n</r>', (source, root) => insertElement(source, root, undefined, '<new/>')),
  ).toBe('<r>\n  <new/>\n\n  <a/>\n\n  <b/>\n</r>');
});

test('formatting leaves the white space that xml:space preserves', () => {
  const text = '<r>\n  <a xml:space="preserve">   </a>\n</r>';
  expect(spliced(text, formatElement)).toBe(text);
});

test('new text does not join the old into the end of a CDATA section', () => {
  expect(spliced('<r>]x></r>', (source, root) => setText(source, root, ']]>'))).toBe('<r>]]&gt;</r>');
});

test('the next attribute takes the place of a removed one that starts a line', () => {
  expect(spliced('<r a="1"\n   b="2" c="3"/>', (source, root) => removeAttribute(source, root, 'b'))).toBe(
    '<r a="1"\n   c="3"/>',
  );
});
