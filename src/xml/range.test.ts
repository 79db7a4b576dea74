import { describe, expect, it } from 'vitest';
import { applyEdits, positionsIn } from './range';

const edit = (start: number, end: number, text: string) => ({ start, end, text });

describe('applyEdits', () => {
  it('takes edits in any order, with insertions before a replacement at the same place', () => {
    expect(applyEdits('abcd', [edit(3, 4, ''), edit(1, 2, 'X'), edit(1, 1, '1'), edit(1, 1, '2')])).toBe('a12Xc');
  });

  it('refuses edits that overlap or leave the text', () => {
    expect(() => applyEdits('abcd', [edit(0, 2, ''), edit(1, 3, '')])).toThrow(RangeError);
    expect(() => applyEdits('abcd', [edit(3, 5, '')])).toThrow(RangeError);
  });
});

describe('positionsIn', () => {
  it('ends a line at CRLF, LF and CR', () => {
    const positions = [1, 3, 5, 7, 8].map(positionsIn('a\r\nb\nc\rd'));
    expect(positions.map(({ line, column }) => `${line}:${column}`)).toEqual(['1:2', '2:1', '3:1', '4:1', '4:2']);
  });
});
