import { scenarioInForce, textOn } from '../environments/in-force';
import { reloadEffects, type ReloadEffects } from '../../analysis/explain/reload-effects';
import { play } from '../../analysis/run/play';
import type { StartedScenario } from '../../analysis/start-up/model';
import { playStarted } from '../../analysis/start-up/played';
import { loadOrThrow, tryLoad } from '../../engine/load';
import type { HostSettings, Scenario } from '../../engine/scenario';
import { readScenarioFile } from '../../formats/scenario-file';

const WITHOUT_RELOAD = {
  never: 'The chosen start-up never loads this config.',
  once: 'The chosen start-up does not watch the file, so the change waits for a restart.',
  restarts: 'ASP.NET restarts the site, so only the new file counts.',
};

/** Says why the host's `files` cannot be put on its disk, such as a forbidden name. It is undefined when they can. */
export function faultOfFiles(host: HostSettings | undefined): string | undefined {
  return play(loadOrThrow('<log4net />', host), { version: 1, host, steps: [] }).refusal;
}

export function read(name: string, bytes: Uint8Array): Scenario {
  const scenario = readScenarioFile(name, bytes);
  const fault = faultOfFiles(scenario.host);
  if (fault) throw new Error(`${name}: ${fault}`);
  return scenario;
}

/** The answer is undefined when the step is no reload, or the run cannot start. */
export function effectsOf(text: string, written: StartedScenario, index: number): ReloadEffects | undefined {
  const scenario = scenarioInForce(written);
  const step = scenario.steps[index];
  const config = tryLoad(scenario.startsFrom ?? textOn(text, scenario.host), scenario.host);
  if (!config || !step || !('reload' in step)) return undefined;
  const reads = playStarted(config, { ...scenario, steps: [] }).start?.reads ?? 'watched';
  if (reads !== 'watched') return { headline: WITHOUT_RELOAD[reads], lines: [] };
  return reloadEffects(config, scenario.steps.slice(0, index), step.reload);
}
