import { emptyResult, load, parseScenario, run } from '../src';
import type { Build } from './builds';
import type { Result } from './compare';
import { completeScenario, type Input } from './scenario-json';

/** What the studio's engine writes for the input that the recorder gets, by the same calls as the `run` command. */
export function simulate(build: Build, input: Input): Result {
  const scenario = parseScenario(completeScenario(input.scenario, build));
  const loaded = load(input.config, scenario.host);
  if (!loaded.ok) return { ...emptyResult(), errors: [loaded.error.message] };
  return run(loaded.config, scenario, { traces: false }).simulation.result();
}
