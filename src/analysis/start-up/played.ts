import type { LoadedConfig } from '../../config/model';
import type { Start } from '../../engine/application';
import { loadOrThrow } from '../../engine/load';
import type { SimulationOptions } from '../../engine/simulate';
import type { EventTrace } from '../../engine/trace';
import { play } from '../run/play';
import type { Run } from '../run/run';
import { basicConfiguration } from './basic';
import type { StartedScenario } from './model';
import { startUp } from './start-up';

function asReadAt(run: Run, { reads, adds }: Start, event: EventTrace): Run {
  if (reads === 'watched' || reads === 'restarts') return run;
  const { steps } = run.scenario;
  const lastRead = reads === 'never' ? -1 : steps.slice(0, event.step).findLastIndex((step) => 'restart' in step);
  // A wait stands in for each change that was not read, so that the steps keep their numbers.
  const read = steps.map((step, index) => ('reload' in step && index > lastRead ? { wait: 0 } : step));
  const scenario = { ...run.scenario, steps: read };
  if (reads === 'once') return { ...run, scenario };
  const configuration = adds ?? loadOrThrow('<log4net />').configuration;
  return { ...run, scenario, configuration, placeOf: () => undefined };
}

/** Like `play`, in an application that starts log4net as the scenario's setup says, if it has one. */
export function playStarted(
  config: LoadedConfig,
  scenario: StartedScenario,
  refusal?: string,
  options?: SimulationOptions,
): Run {
  if (!scenario.setup) return play(config, scenario, refusal, options);
  const { setup, fileName = 'log4net.config', host } = scenario;
  const onScreen = play(config, { version: 1, host, steps: [] });
  const reads = startUp(onScreen, fileName, setup).reading;
  const start: Start = { reads, adds: setup.form === 'basic' ? basicConfiguration(config) : undefined };
  const played = reads === 'never' ? { ...scenario, startsFrom: undefined } : scenario;
  const run = play(config, played, refusal, { ...options, start });
  // Flow and the forms are there to edit the text on screen, so they show its loggers even when it is not loaded.
  const simulation = { ...run.simulation, loggerState: onScreen.simulation.loggerState };
  return { ...run, simulation, start, asReadAt: (event) => asReadAt(run, start, event) };
}
