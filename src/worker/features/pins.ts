import { checkExpectations, printedBy, timesTaken, type Verdict } from '../../analysis/expectations/expectations';
import type { Played } from '../../analysis/run/run';
import { runOf } from '../last-run';
import { REPAIR_FIRST } from '../text';

/** What an appender has done with an event by the end of the run. */
export interface Outcome {
  appender: string;
  times: number;
  text?: string;
}

export function verdicts(text: string, scenario: Played): Verdict[] {
  const run = runOf(text, scenario);
  return 'error' in run || run.refusal ? [] : checkExpectations(scenario, run.simulation);
}

export function outcomes(text: string, scenario: Played, id: number): Outcome[] {
  const run = runOf(text, scenario);
  if ('error' in run) throw new Error(REPAIR_FIRST);
  const event = run.simulation.events.get(id);
  if (!event) throw new Error(run.refusal ?? 'Select an event first.');
  const printed = printedBy(run.simulation);
  const names = new Set([...run.configuration.appenders, ...run.simulation.outputs].map(({ name }) => name));
  return [...names].map((appender) => ({ appender, times: timesTaken(event, appender), text: printed(id, appender) }));
}
