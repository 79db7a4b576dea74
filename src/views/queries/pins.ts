import {
  checkExpectations,
  printedBy,
  timesTaken,
  type ExpectationResult,
} from '../../analysis/expectations/expectations';
import type { PlayedScenario } from '../../analysis/run/play';
import { REPAIR_FIRST } from '../../text/messages';
import { runOf } from './last-run';

/** What an appender has done with an event by the end of the run. */
export interface Outcome {
  appender: string;
  times: number;
  text?: string;
}

export function verdicts(text: string, scenario: PlayedScenario): ExpectationResult[] {
  const run = runOf(text, scenario);
  return 'error' in run || run.refusal ? [] : checkExpectations(scenario, run.simulation);
}

export function outcomes(text: string, scenario: PlayedScenario, id: number): Outcome[] {
  const run = runOf(text, scenario);
  if ('error' in run) throw new Error(REPAIR_FIRST);
  const event = run.simulation.events.get(id);
  if (!event) throw new Error(run.refusal ?? 'Select an event first.');
  const printed = printedBy(run.simulation);
  const names = new Set([...run.configuration.appenders, ...run.simulation.outputs].map(({ name }) => name));
  return [...names].map((appender) => ({ appender, times: timesTaken(event, appender), text: printed(id, appender) }));
}
