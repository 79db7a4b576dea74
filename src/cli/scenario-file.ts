import type { Scenario } from '../engine/scenario';
import { readScenarioFile, ScenarioFileError } from '../formats/scenario-file';
import type { Input } from './input';
import { InputError } from './outcome';

export function readScenario({ name, bytes }: Input): Scenario {
  try {
    return readScenarioFile(name, bytes);
  } catch (error) {
    throw error instanceof ScenarioFileError ? new InputError(error.message) : error;
  }
}
