import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fuzz } from './testing/fuzzing';
import { compileRegex } from './regex';
import { FRAMEWORK, NET_LINUX } from './testing/platforms';

describe('compileRegex', () => {
  it.each([
    ['*card', 0, 'nothing before *'],
    ['ab(c', 2, 'never closed'],
    ['ab)', 2, 'closes no group'],
    ['a[bc', 1, 'never closed'],
    ['a[z-b]', 2, 'z-b runs backwards'],
    ['C:\\Logs', 2, 'no escape \\L'],
    ['a{3,2}', 1, '{3,2}'],
    ['(a)\\k<b>', 3, 'no group b'],
    ['x\\p{Letter}', 1, '"Letter"'],
  ])('says where and why %s is invalid', (pattern, offset, cause) => {
    expect(compileRegex(pattern, NET_LINUX)).toEqual({
      kind: 'invalid',
      offset,
      message: expect.stringContaining(cause),
    });
  });

  it.each([
    ['(a)?(?(1)b|c)', 4, 'conditional'],
    ['(?<o>a)(?<-o>b)', 7, 'balancing group'],
    ['(a)?\\1', 4, 'may not have matched'],
    ['(?i)(a)\\1', 7, 'ignores case'],
    ['(?<n>a)(?<n>b)\\k<n>', 14, 'several groups'],
    ['(?>(|a)*)b', 7, 'atomic group'],
    ['\\b+?', 2, 'lazily'],
    ['('.repeat(5000), 100, 'nesting'],
  ])('names what it cannot simulate (%#)', (pattern, offset, construct) => {
    expect(compileRegex(pattern, NET_LINUX)).toEqual({
      kind: 'unsupported',
      offset,
      construct: expect.stringContaining(construct),
    });
  });

  it('reads 50,000 groups, and knows which of them may not have matched', () => {
    const groups = `${'(a)'.repeat(49_999)}(b)?\\49999`;
    expect(compileRegex(`${groups}\\50000`, NET_LINUX)).toMatchObject({ kind: 'unsupported', offset: groups.length });
  });

  it('reports a mistake before a construct that it cannot simulate', () => {
    expect(compileRegex('(?(a)b|c)[', NET_LINUX).kind).toBe('invalid');
  });

  it('never throws, and points into the pattern', () => {
    const pieces = [
      ..."ab1()[]{}^$|*+?.-,:<>=!#'\\ \né\ud83d",
      '(?',
      '(?x)',
      '(?i)',
      '(?<',
      '\\k<',
      '\\p{',
      '\\c',
      '\\u',
    ];
    const patterns = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12 });
    const property = fc.property(patterns, fc.constantFrom(NET_LINUX, FRAMEWORK), (pattern, platform) => {
      const regex = compileRegex(pattern, platform);
      if (regex.kind === 'ok') return typeof regex.test(pattern) === 'boolean';
      const refusedByHost = regex.kind === 'unsupported' && regex.construct.includes('size');
      return !refusedByHost && regex.offset >= 0 && regex.offset <= pattern.length;
    });
    fuzz(property, 3000);
  });
});
