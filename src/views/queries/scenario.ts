import { reloadEffects, type ReloadEffects } from '../../analysis/explain/reload-effects';
import { play, type PlayedScenario } from '../../analysis/run/play';
import { loadOrThrow, tryLoad } from '../../engine/load';
import type { HostSettings, Scenario } from '../../engine/scenario';
import { readScenarioFile } from '../../formats/scenario-file';

/** Why the files of a host cannot be laid on its disk. */
export function faultOfFiles(host: HostSettings | undefined): string | undefined {
  return play(loadOrThrow('<log4net />', host), { version: 1, host, steps: [] }).refusal;
}

export function read(name: string, bytes: Uint8Array): Scenario {
  const scenario = readScenarioFile(name, bytes);
  const fault = faultOfFiles(scenario.host);
  if (fault) throw new Error(`${name}: ${fault}`);
  return scenario;
}

/** Undefined when the step is no reload, or the run cannot start. */
export function effectsOf(text: string, scenario: PlayedScenario, index: number): ReloadEffects | undefined {
  const step = scenario.steps[index];
  const side = tryLoad(scenario.startsFrom ?? text, scenario.host);
  if (!side || !step || !('reload' in step)) return undefined;
  return reloadEffects(side.configuration, side.host, scenario.steps.slice(0, index), step.reload);
}
