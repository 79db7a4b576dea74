import type { Setup, StartUp } from '../../analysis/start-up/model';
import { startUp } from '../../analysis/start-up/start-up';
import type { Scenario } from '../../engine/scenario';
import { runOf } from './last-run';

export interface StartUpRequest {
  text: string;
  fileName: string;
  scenario: Scenario;
  /** Why the events could not be played, so that they are not tried again. */
  refusal: string | undefined;
  setup: Setup;
}

/** The answer is undefined while the XML is not well formed. */
export function follow({ text, fileName, scenario, refusal, setup }: StartUpRequest): StartUp | undefined {
  const run = runOf(text, scenario, refusal);
  return 'error' in run ? undefined : startUp(run, fileName, setup);
}
