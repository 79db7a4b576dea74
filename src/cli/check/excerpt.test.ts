import { expect, test } from 'vitest';
import { excerptOf } from './excerpt';

function around(before: string, marked: string, after = '') {
  return excerptOf(before + marked + after, { start: before.length, end: before.length + marked.length });
}

test.each([
  ['tabs', 'x\r\n\ta', 'b', 'c\r\ny', '    abc', '     ^'],
  ['wide characters', '日本😀', '語', '', '日本😀語', '      ^^'],
  ['combining marks', 'e\u0301', 'x', '', 'e\u0301x', ' ^'],
  ['control characters', '\x1b', '\x07', '', '\\x1b\\x07', '    ^^^^'],
  ['a range over lines', 'a', 'bc\nd', 'e', 'abc', ' ^^'],
  ['the end of the text', 'a', '', '', 'a', ' ^'],
])('%s', (_, before, marked, after, source, marker) => {
  expect(around(before, marked, after)).toEqual({ source, marker });
});

test('a long line is cut around the range, between characters', () => {
  const { source, marker } = around(`${'😀'.repeat(5000)}a`, 'X', 'b'.repeat(5000));
  expect(source).toBe(`…${'😀'.repeat(34)}aX${'b'.repeat(50)}…`);
  expect(marker).toBe(`${' '.repeat(70)}^`);
});
