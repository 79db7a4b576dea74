import { expect, test } from 'vitest';
import { changesBetween, outputOf, textOf, trialFor } from './diff-trial';
import { generate } from './generate';
import { Random } from './random';
import { harmlessRewrite, smallMutation, withUnknown } from './rewrites';

const CASES = 250;
const TRIALS = 3;

function caseOf(index: number) {
  const random = new Random(`diff/${index}`);
  const draft = generate(13, index);
  const target = {
    log4net: random.pick(['2', '3']),
    runtime: random.pick(['net', 'netfx']),
    os: draft.host.files ? 'linux' : random.pick(['linux', 'windows']),
  };
  return { random, draft, target, before: random.chance(0.3) ? withUnknown(random, draft.config) : draft.config };
}

test('a harmless rewrite is no change', () => {
  for (let index = 0; index < CASES; index++) {
    const { random, target, before } = caseOf(index);
    const after = harmlessRewrite(random, before);
    expect(changesBetween(before, after, target), textOf(before) + textOf(after)).toEqual([]);
  }
});

test('configs with no change give equal output, on any host', () => {
  let differing = 0;
  let unchanged = 0;
  for (let index = 0; index < CASES; index++) {
    const { random, draft, target, before } = caseOf(index);
    const mutated = smallMutation(random, before);
    if (textOf(mutated) === textOf(before)) continue;
    const after = random.chance(0.3) ? harmlessRewrite(random, mutated) : mutated;
    differing++;
    if (changesBetween(before, after, target).length > 0) continue;
    unchanged++;
    for (let trial = 0; trial < TRIALS; trial++) {
      const { host, steps } = trialFor(random, draft, [before, after]);
      const [old, now] = [before, after].map((config) => outputOf(config, { ...host, ...target }, steps));
      expect(now, textOf(before) + textOf(after)).toEqual(old);
    }
  }
  // A diff that always finds a change would pass the loop.
  expect(unchanged / differing).toBeGreaterThan(0.2);
});
