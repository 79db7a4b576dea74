import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { causeOf, type SaxesCause } from './saxes-cause';

function firstComplaintAbout(text: string): string {
  const parser = new SaxesParser({ xmlns: true, position: false });
  const messages: string[] = [];
  parser.on('error', ({ message }) => messages.push(message));
  parser.write(text).close();
  expect(messages).not.toEqual([]);
  return messages[0]!;
}

/** The type demands an example of every cause. */
const EXAMPLES: Record<SaxesCause['kind'], string[]> = {
  'wrong-end-tag': ['<a></b>'],
  'end-tag-without-start': ['<a/></b>'],
  'text-ends-early': ['<a>', '<a/><!-- ', ''],
  'late-declaration': [' <?xml version="1.0"?><a/>', '<a><?XML version="1.0"?></a>'],
  'second-root': ['<a/><b/>'],
  'forbidden-character': ['<a>\u0001</a>'],
  'misplaced-character': ['<a $="1"/>', '<a></>'],
  'attribute-without-value': ['<a b>'],
  'unquoted-value': ['<a b=1/>'],
  'no-space-after-value': ['<a b="1"c="2"/>'],
  'slash-inside-tag': ['<a / >'],
  'duplicate-attribute': ['<a b="1" b="2"/>'],
  'undeclared-prefix': ['<x:a/>'],
  other: ['<a>]]></a>'],
};

test.each(Object.entries(EXAMPLES))('recognises %s in what saxes says', (kind, texts) => {
  for (const text of texts) expect(causeOf(firstComplaintAbout(text)).kind, text).toBe(kind);
});

test.each([
  ['<a b="1" b="2"/>', 'b'],
  ['<a xmlns:x="urn:x" x:b="1" x:b="2"/>', 'b'],
  ['<xdt:a/>', 'xdt'],
])('finds the name at fault in %s', (text, name) => {
  expect(causeOf(firstComplaintAbout(text))).toMatchObject({ name });
});
