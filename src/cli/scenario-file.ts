import { readScenarioFile, ScenarioFileError, type Scenario } from '..';
import type { Input } from './input';
import { InputError } from './outcome';

export function readScenario({ name, bytes }: Input): Scenario {
  try {
    return readScenarioFile(name, bytes);
  } catch (error) {
    throw error instanceof ScenarioFileError ? new InputError(error.message) : error;
  }
}
