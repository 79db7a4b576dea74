import { expect, test } from 'vitest';
import type { Diagnostic } from '../../rules/diagnostic';
import { applySafeFixes } from './safe-fixes';

/** A checker that wants each match of a pattern replaced. */
const wanting =
  (...rules: [pattern: RegExp, text: string, safe?: boolean][]) =>
  (source: string): Diagnostic[] =>
    rules.flatMap(([pattern, text, safe = true]) =>
      [...source.matchAll(pattern)].map(({ index: start, 0: found }) => {
        const range = { start, end: start + found.length };
        const fixes = [{ title: text, safe, edits: () => [{ ...range, text }] }];
        return {
          code: found === '!' ? 'malformed-xml' : 'invalid-value',
          severity: 'error',
          message: '',
          range,
          fixes,
        };
      }),
    );

test('an overlapping fix waits for the next round, and an unsafe one is left', () => {
  const { text, fixed } = applySafeFixes('ab z', wanting([/ab/g, 'cb'], [/b/g, 'd'], [/z/g, 'y', false]));
  expect([text, fixed.map(({ title }) => title)]).toEqual(['cd z', ['cb', 'd']]);
});

test('fixes that undo each other, or never end, stop', () => {
  expect(applySafeFixes('a', wanting([/a/g, 'b'], [/b/g, 'a'])).text).toBe('b');
  expect(applySafeFixes('a', wanting([/a/g, 'ba'])).fixed).toHaveLength(500);
});

test('a round that breaks the XML is dropped', () => {
  expect(applySafeFixes('a', wanting([/a/g, '!'], [/!/g, '', false]))).toEqual({ text: 'a', fixed: [] });
});
