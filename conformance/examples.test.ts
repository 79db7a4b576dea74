import { expect, test } from 'vitest';
import { readCases } from './case-file';
import { exampleCases } from './examples';

const recordings = new Map(readCases('examples').map((recorded) => [recorded.name, recorded]));

// The engine is held to these recordings with all the other topics.
test.each(exampleCases())('$name is recorded as it stands', ({ name, config, scenario }) => {
  const recorded = recordings.get(name);
  const advice = 'record it again: npx tsx conformance/record-examples.ts';
  expect(recorded?.config, advice).toBe(config);
  expect(recorded?.scenario.steps, advice).toEqual(scenario.steps);
  expect(recorded?.expected.size).toBeGreaterThan(0);
});
