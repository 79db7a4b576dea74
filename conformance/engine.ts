import { runScenario } from '../src/engine/run';
import { parseScenario } from '../src/engine/scenario';
import type { Build } from './builds';
import type { Result } from './compare';
import { completeScenario, type Input } from './scenario-json';

/** What the studio's engine writes for the input that the recorder gets. */
export function simulate(build: Build, { config, scenario }: Input): Result {
  return runScenario(config, parseScenario(completeScenario(scenario, build)));
}
