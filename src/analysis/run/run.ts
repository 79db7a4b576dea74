import type { Host } from '../../config/host';
import { LimitError } from '../../config/limits';
import type { Configuration } from '../../config/model';
import { readConfiguration } from '../../config/read';
import { resolveHost } from '../../engine/host';
import { numberedMessageOf } from '../../engine/numbering';
import { ScenarioError, type EventSpec, type Scenario } from '../../engine/scenario';
import { simulate } from '../../engine/simulate';
import type { EventTrace, Simulation } from '../../engine/trace';
import type { Observer } from '../../engine/world';
import { parseXml } from '../../xml/parse';
import { placesIn, type Place, type Range } from '../../xml/range';
import type { XmlDocument } from '../../xml/tree';

/** A scenario, and how the page plays it. No file or link holds these fields. */
export interface Played extends Scenario {
  /** The config that is read at the start, in place of the one on screen. */
  startsFrom?: string;
  /** No shutdown follows the last step. */
  keepsRunning?: boolean;
}

/** A config with a scenario played on it: what every analysis reads. */
export interface Run {
  configuration: Configuration;
  /** The config that the run started from, when that is not `configuration`. */
  startsFrom?: string;
  scenario: Scenario;
  host: Host;
  simulation: Simulation;
  /** What kept the steps from being played. */
  refusal?: string;
  placeOf(range: Range | undefined): Place | undefined;
}

/** Drops the places of a run that started from another text than the one on screen. */
function withoutRanges(simulation: Simulation): Simulation {
  for (const { gates } of simulation.events) for (const gate of gates) gate.range = undefined;
  return { ...simulation, notices: simulation.notices.map((notice) => ({ ...notice, range: undefined })) };
}

/** With a `refusal`, the config is loaded and the steps are left unplayed. */
export function play(
  text: string,
  document: XmlDocument,
  scenario: Played,
  refusal?: string,
  observer?: Observer,
): Run {
  const host = resolveHost(scenario.host, document);
  const configuration = readConfiguration(document, host);
  const run = { configuration, scenario, host, placeOf: placesIn(text) };
  const loadOnly = (): Simulation => simulate(configuration, { version: 1, steps: [] }, host);
  if (refusal) return { ...run, simulation: loadOnly(), refusal };
  const { startsFrom = text, keepsRunning } = scenario;
  const earlier = startsFrom === text ? undefined : parseXml(startsFrom);
  try {
    const first = earlier?.ok ? readConfiguration(earlier.document, host) : configuration;
    const simulation = simulate(first, scenario, host, { shutdown: !keepsRunning, observer });
    if (first === configuration) return { ...run, simulation };
    // The tree is there to edit the text on screen, so it shows that text's loggers.
    return { ...run, startsFrom, simulation: { ...withoutRanges(simulation), loggerState: loadOnly().loggerState } };
  } catch (error) {
    if (!(error instanceof LimitError || error instanceof ScenarioError)) throw error;
    return { ...run, simulation: loadOnly(), refusal: error.message };
  }
}

/** What the scenario says of an event, with the number of a repeated one filled in. */
export function specOf({ scenario }: Run, event: EventTrace): EventSpec | undefined {
  const step = scenario.steps[event.step];
  if (!step || !('log' in step)) return undefined;
  return numberedMessageOf(step) ? { ...step.log, message: event.message } : step.log;
}
