import { LimitError } from '../../config/limits';
import type { LoadedConfig } from '../../config/model';
import { loadOnSameHost } from '../../engine/load';
import { ScenarioError, type Scenario } from '../../engine/scenario';
import type { SimulationOptions } from '../../engine/simulate';
import type { Simulation } from '../../engine/trace';
import { runScenario, type Run } from './run';

/** A scenario, and how the page plays it. No file or link holds these fields. */
export interface PlayedScenario extends Scenario {
  /** The config that is read at the start, in place of the one on screen. */
  startsFrom?: string;
  /** No shutdown follows the last step. */
  keepsRunning?: boolean;
}

/** Drops the places of a run that started from another text than the one on screen. */
function withoutRanges(simulation: Simulation): Simulation {
  for (const { gates } of simulation.events) for (const gate of gates) gate.range = undefined;
  return { ...simulation, notices: simulation.notices.map((notice) => ({ ...notice, range: undefined })) };
}

/**
 * Runs a scenario for a caller that must show the config whatever happens: steps that cannot be played give a run with
 * a `refusal` in place of an exception. Given a `refusal`, it starts log4net and leaves the steps unplayed.
 */
export function play(
  config: LoadedConfig,
  scenario: PlayedScenario,
  refusal?: string,
  options?: SimulationOptions,
): Run {
  const unplayed = (): Run => ({ ...runScenario(config, { version: 1, steps: [] }), scenario });
  if (refusal) return { ...unplayed(), refusal };
  const { startsFrom = config.text, keepsRunning } = scenario;
  try {
    const earlier = startsFrom === config.text ? undefined : loadOnSameHost(config, startsFrom);
    const run = runScenario(earlier ?? config, scenario, { ...options, shutdown: !keepsRunning });
    if (!earlier) return run;
    // The tree is there to edit the text on screen, so it shows that text's loggers.
    const onScreen = unplayed();
    const { loggerState } = onScreen.simulation;
    return { ...onScreen, startsFrom, simulation: { ...withoutRanges(run.simulation), loggerState } };
  } catch (error) {
    if (!(error instanceof LimitError || error instanceof ScenarioError)) throw error;
    return { ...unplayed(), refusal: error.message };
  }
}
