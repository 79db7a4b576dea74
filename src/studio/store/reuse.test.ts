import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reuse } from './reuse';

test('equal parts keep their identity', () => {
  const before = { same: [{ a: 1 }], other: [1] };
  const after = reuse(before, { same: [{ a: 1 }], other: [1, 2] });
  expect(after.same).toBe(before.same);
  expect(after.other).toEqual([1, 2]);
});

test('the result always equals the new value', () => {
  const law = fc.property(fc.jsonValue(), fc.jsonValue(), (before, after) => {
    expect(JSON.stringify(reuse(before, structuredClone(after)))).toBe(JSON.stringify(after));
  });
  fc.assert(law, { seed: 1 });
});
