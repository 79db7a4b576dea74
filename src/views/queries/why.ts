import { explain } from '../../analysis/explain/explain';
import type { Explanation, WhyLine } from '../../analysis/explain/explanation';
import { printedParts, type PrintedText } from '../../analysis/explain/printed-parts';
import { rendererLines } from '../../analysis/explain/renderer';
import { play } from '../../analysis/run/play';
import { specOf, type Run } from '../../analysis/run/run';
import { tryLoad } from '../../engine/load';
import { parseScenario, type EventSpec, type HostSettings, type Scenario } from '../../engine/scenario';
import type { EventTrace, OutputEntry } from '../../engine/trace';
import { REPAIR_FIRST } from '../../text/messages';
import type { Phrase } from '../../text/phrase';
import { loadInForce, playInForce } from '../environments/in-force';
import type { OfferedRemedy } from '../why-not';
import { runOf } from './last-run';

/** An event of the scenario by its id, or one that is tried alone on the scenario's host. */
export type Asked = number | EventSpec;

export interface Absence {
  event: EventSpec;
  /** The lines of Why that keep the event from the appender. */
  reasons: WhyLine[];
  remedies: OfferedRemedy[];
  arrivesAlone: boolean;
  /** The chosen start-up never loads the config, so no edit to it can help. */
  isNotLoaded?: boolean;
}

function traceOf(text: string, scenario: Scenario, asked: Asked): { run: Run; event: EventTrace } {
  const alone = (log: EventSpec): Run | undefined => {
    const config = tryLoad(text, scenario.host);
    return config && playInForce(config, { ...scenario, startsFrom: undefined, steps: [{ log }] });
  };
  const run = typeof asked === 'number' ? runOf(text, scenario) : alone(asked);
  if (!run || 'error' in run) throw new Error(REPAIR_FIRST);
  const event = run.simulation.events.get(typeof asked === 'number' ? asked : 0);
  if (!event) throw new Error(run.refusal ?? 'The event is gone.');
  return { run, event };
}

export function explainTrial(text: string, scenario: Scenario, trial: EventSpec): Explanation {
  const { run, event } = traceOf(text, scenario, trial);
  return explain(run.asReadAt?.(event) ?? run, event);
}

export async function absence(text: string, scenario: Scenario, asked: Asked, appender: string): Promise<Absence> {
  // This is loaded late because it brings the rules and the editing, which the other queries here do not need.
  const { arrivesAlone, remediesInBase, whyNot } = await import('../why-not');
  const { run, event } = traceOf(text, scenario, asked);
  const log = specOf(run, event) ?? { logger: event.logger, level: event.levelName };
  if (run.start?.reads === 'never')
    return { event: log, reasons: [], remedies: [], arrivesAlone: false, isNotLoaded: true };
  const reasons = explain(run.asReadAt?.(event) ?? run, event).lines.filter((line) =>
    line.appender === undefined ? line.mark === 'stop' : line.appender === appender && line.isMissed,
  );
  return {
    event: log,
    reasons,
    remedies: remediesInBase(text, scenario.host, whyNot(run, log, appender)),
    arrivesAlone: arrivesAlone(run, log, appender),
  };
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

/** Says which renderer would print the object of an event that the user is still composing. */
export function rendererFor(text: string, event: unknown, host: HostSettings | undefined): Phrase {
  const config = loadInForce(text, host);
  if (!config) return ['Repair the XML to see which renderer takes it.'];
  const run = play(config, { ...parseScenario({ steps: [{ log: event }] }), host });
  return [...run.simulation.events].flatMap((trace) => rendererLines(run, trace)).flatMap((line) => line.text);
}
