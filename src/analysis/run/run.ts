import type { LoadedConfig } from '../../config/model';
import type { Start } from '../../engine/application';
import { numberedMessageOf } from '../../engine/numbering';
import type { EventSpec, Scenario } from '../../engine/scenario';
import { simulate, type SimulationOptions } from '../../engine/simulate';
import type { EventTrace, Simulation } from '../../engine/trace';
import { placesIn, type Place, type Range } from '../../xml/range';

/** A config with a scenario played on it. */
export interface Run extends LoadedConfig {
  scenario: Scenario;
  simulation: Simulation;
  /** The text of the config that the run started from, when that is not `text`. */
  startsFrom?: string;
  /** What kept the steps from being played. */
  refusal?: string;
  /** How the application configured log4net. It is absent unless a chosen start-up drives the run. */
  start?: Start;
  /** Gives the run without the parts of the config and the steps that log4net had not read when it took the event. */
  asReadAt?(event: EventTrace): Run;
  placeOf(range: Range | undefined): Place | undefined;
}

/**
 * Plays a scenario's steps on a config, which must have been loaded with that scenario's host. Throws a LimitError or a
 * ScenarioError when the steps cannot be played.
 */
export function runScenario(config: LoadedConfig, scenario: Scenario, options?: SimulationOptions): Run {
  const { text, configuration, host } = config;
  const simulation = simulate(configuration, scenario, host, options);
  return { text, configuration, host, scenario, simulation, placeOf: placesIn(text) };
}

/** What the scenario says of an event, with the number of a repeated one filled in. */
export function specOf({ scenario }: Run, event: EventTrace): EventSpec | undefined {
  const step = scenario.steps[event.step];
  if (!step || !('log' in step)) return undefined;
  return numberedMessageOf(step) ? { ...step.log, message: event.message } : step.log;
}
