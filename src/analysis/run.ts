import type { Host } from '../config/host';
import type { Configuration } from '../config/model';
import { readConfiguration } from '../config/read';
import { resolveHost } from '../engine/host';
import { LimitError } from '../config/limits';
import type { EventSpec, Scenario } from '../engine/scenario';
import { simulate } from '../engine/simulate';
import type { EventTrace, Simulation } from '../engine/trace';
import type { XmlDocument } from '../xml/tree';
import { positionsIn, type Range } from '../xml/range';
import type { Place } from './view-model';

/** A config with a scenario played on it: what every analysis reads. */
export interface Run {
  configuration: Configuration;
  scenario: Scenario;
  host: Host;
  simulation: Simulation;
  /** What kept the steps from being played. */
  refusal?: string;
  placeOf(range: Range | undefined): Place | undefined;
}

export function placesIn(text: string): Run['placeOf'] {
  const positionOf = positionsIn(text);
  return (range) => range && { start: range.start, end: range.end, ...positionOf(range.start) };
}

/** With a `refusal`, the config is loaded and the steps are left unplayed. */
export function play(text: string, document: XmlDocument, scenario: Scenario, refusal?: string): Run {
  const host = resolveHost(scenario.host, document);
  const configuration = readConfiguration(document, host);
  const run = { configuration, scenario, host, placeOf: placesIn(text) };
  const refuse = (reason: string): Run => ({
    ...run,
    simulation: simulate(configuration, { ...scenario, steps: [] }, host),
    refusal: reason,
  });
  if (refusal) return refuse(refusal);
  try {
    return { ...run, simulation: simulate(configuration, scenario, host) };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return refuse(error.message);
  }
}

/** What the scenario says of an event, with the number of a repeated one filled in. */
export function specOf({ scenario }: Run, event: EventTrace): EventSpec | undefined {
  const step = scenario.steps[event.step];
  if (!step || !('log' in step)) return undefined;
  return step.repeat === undefined || step.log.object !== undefined
    ? step.log
    : { ...step.log, message: event.message };
}
