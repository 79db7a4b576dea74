import type { Run } from '../../analysis/run/run';
import type { StartedScenario } from '../../analysis/start-up/model';
import { playStarted } from '../../analysis/start-up/played';
import type { XmlError } from '../../xml/parse';
import { cachedRun } from './run-cache';

/** The run that the view shows. This module brings the start-up's code, so the first download must not import it. */
export function runOf(text: string, scenario: StartedScenario, refusal?: string): Run | { error: XmlError } {
  return cachedRun(playStarted, text, scenario, refusal);
}
