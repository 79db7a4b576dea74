import { expect, test } from 'vitest';
import { parseScenario } from '../../src/engine/scenario';
import { completeScenario } from '../scenario-json';
import { toInput } from './draft';
import { generate } from './generate';
import { shrink } from './shrink';
import { generateForWindows } from './windows';

const inputs = (seed) => Array.from({ length: 200 }, (_, index) => toInput(generate(seed, index)));

test('a seed always gives the same cases, and another seed others', () => {
  expect(inputs(1)).toEqual(inputs(1));
  expect(new Set([...inputs(1), ...inputs(2)].map((input) => JSON.stringify(input))).size).toBe(400);
});

test('every generated scenario is valid', () => {
  const onWindows = Array.from({ length: 100 }, (_, index) => toInput(generateForWindows(1, index)));
  for (const { scenario } of [...inputs(1), ...onWindows])
    expect(parseScenario(completeScenario(scenario, '3.6.0-net')).steps).toHaveLength(scenario.steps.length);
});

test('shrinking leaves only what the failure needs', async () => {
  const fails = (draft) => {
    const { config, scenario } = toInput(draft);
    return config.includes('<rollingStyle') && scenario.steps.some((step) => step.restart);
  };
  const draft = Array.from({ length: 100 }, (_, index) => generate(1, index)).find(fails)!;
  const { config, scenario } = toInput(await shrink(draft, async (candidate) => fails(candidate)));
  expect(config.match(/<\w+/g)).toEqual(['<log4net', '<appender', '<rollingStyle']);
  expect(scenario).toEqual({ steps: [{ restart: expect.any(String) }] });
});
