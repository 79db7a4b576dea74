import { explain } from '../../analysis/explain/explain';
import type { Explanation, WhyLine } from '../../analysis/explain/explanation';
import { printedParts, type PrintedText } from '../../analysis/explain/printed-parts';
import { play, specOf, type Run } from '../../analysis/run/run';
import type { Remedy } from '../../analysis/why-not/why-not';
import type { EventSpec, Scenario } from '../../engine/scenario';
import type { EventTrace, OutputEntry } from '../../engine/trace';
import { parseXml } from '../../xml/parse';
import { runOf } from '../last-run';
import { REPAIR_FIRST } from '../text';

/** An event of the scenario by its id, or one that is tried alone on the scenario's host. */
export type Asked = number | EventSpec;

export interface Absence {
  event: EventSpec;
  /** The lines of Why that keep the event from the appender. */
  reasons: WhyLine[];
  remedies: Remedy[];
  arrivesAlone: boolean;
}

function traceOf(text: string, scenario: Scenario, asked: Asked): { run: Run; event: EventTrace } {
  const alone = (log: EventSpec): Run | undefined => {
    const parsed = parseXml(text);
    return parsed.ok ? play(text, parsed.document, { version: 1, host: scenario.host, steps: [{ log }] }) : undefined;
  };
  const run = typeof asked === 'number' ? runOf(text, scenario) : alone(asked);
  if (!run || 'error' in run) throw new Error(REPAIR_FIRST);
  const event = run.simulation.events.get(typeof asked === 'number' ? asked : 0);
  if (!event) throw new Error(run.refusal ?? 'The event is gone.');
  return { run, event };
}

export function explainTrial(text: string, scenario: Scenario, trial: EventSpec): Explanation {
  const { run, event } = traceOf(text, scenario, trial);
  return explain(run, event);
}

export async function absence(text: string, scenario: Scenario, asked: Asked, appender: string): Promise<Absence> {
  // It brings the rules and the editing, which hovering the output does not need.
  const { arrivesAlone, whyNot } = await import('../../analysis/why-not/why-not');
  const { run, event } = traceOf(text, scenario, asked);
  const log = specOf(run, event) ?? { logger: event.logger, level: event.levelName };
  const reasons = explain(run, event).lines.filter((line) =>
    line.appender === undefined ? line.mark === 'stop' : line.appender === appender && line.isMissed,
  );
  const question = [run.configuration, run.host, { log }, appender] as const;
  return { event: log, reasons, remedies: whyNot(text, ...question), arrivesAlone: arrivesAlone(...question) };
}

export function partsOf(
  text: string,
  scenario: Scenario,
  appender: string,
  entry: OutputEntry,
): PrintedText | undefined {
  const run = runOf(text, scenario);
  return 'error' in run ? undefined : printedParts(run, appender, entry);
}
