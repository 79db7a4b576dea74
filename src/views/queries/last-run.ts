import type { Run } from '../../analysis/run/run';
import type { StartedScenario } from '../../analysis/start-up/model';
import { playInForce } from '../environments/in-force';
import type { XmlError } from '../../xml/parse';
import { cachedRun } from './run-cache';

/** The run that the view shows. This module brings start-up and transforms, so the first download must not import it. */
export function runOf(text: string, scenario: StartedScenario, refusal?: string): Run | { error: XmlError } {
  return cachedRun(playInForce, text, scenario, refusal);
}
