import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differenceOf } from '../../../xml/difference';
import { applyEdits, positionsIn } from '../../../xml/range';
import { describeLineEnds, editsFor, offsetsIn, withLf } from './line-ends';

const texts = fc.array(fc.constantFrom('a', 'b', '😀', '😁', '\n', '\r\n', '\rc')).map((parts) => parts.join(''));

test('a typed line ends like the line that it is typed in', () => {
  const type = (line: number) => {
    const at = { line, column: 2 };
    return applyEdits('a\r\nb\nc', editsFor('a\r\nb\nc', [{ from: at, to: at, text: '\nx' }]));
  };
  expect([1, 2, 3].map(type)).toEqual(['a\r\nx\r\nb\nc', 'a\r\nb\nx\nc', 'a\r\nb\nc\r\nx']);
});

test('a position in the editor finds the same character in the document', () => {
  const law = fc.property(texts, (text) => {
    const shown = withLf(text);
    const [positionOf, offsetOf] = [positionsIn(shown), offsetsIn(text)];
    for (let offset = 0; offset <= shown.length; offset++) {
      expect(withLf(text.slice(offsetOf(positionOf(offset))))).toBe(shown.slice(offset));
    }
  });
  fc.assert(law, { seed: 1 });
});

test('the difference turns one text into the other, in whole characters', () => {
  const law = fc.property(texts, texts, (before, after) => {
    const edit = differenceOf(before, after);
    expect(applyEdits(before, [edit])).toBe(after);
    expect(edit.text).not.toMatch(/\p{Surrogate}/u);
  });
  fc.assert(law, { seed: 1 });
});

test('line ends are named', () => {
  expect(['a', 'a\r\n', 'a\n\r\n'].map(describeLineEnds)).toEqual(['LF', 'CRLF', 'CRLF + LF']);
});
