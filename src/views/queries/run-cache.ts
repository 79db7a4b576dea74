import type { play, PlayedScenario } from '../../analysis/run/play';
import type { Run } from '../../analysis/run/run';
import { load } from '../../engine/load';
import type { XmlError } from '../../xml/parse';
import { jsonOf } from '../packing';
import { progressOf } from './progress';

/** The last whole run, and the last one that was cut short: the page shows parts of both. */
const last = new Map<boolean, { text: string; key: string; run: Run }>();

function knownRun(isCut: boolean, text: string, key: string): Run | undefined {
  const known = last.get(isCut);
  return known?.text === text && known.key === key ? known.run : undefined;
}

/** The last whole run, whatever its text, if it was one of this scenario. */
export function lastRunOf(scenario: PlayedScenario): Run | undefined {
  const known = last.get(false);
  return known?.key === jsonOf(scenario) ? known.run : undefined;
}

/** Plays a scenario on a config, or gives the run that the last request for the same two made. */
export function cachedRun(
  player: typeof play,
  text: string,
  scenario: PlayedScenario,
  refusal?: string,
): Run | { error: XmlError } {
  const key = refusal === undefined ? jsonOf(scenario) : jsonOf(scenario) + refusal;
  const isCut = scenario.keepsRunning === true;
  const known = knownRun(isCut, text, key);
  if (known) return known;
  const loaded = load(text, scenario.host);
  if (!loaded.ok) return loaded;
  // Two long runs at once would double the memory.
  last.delete(isCut);
  const run = player(loaded.config, scenario, refusal, { observer: progressOf(scenario) });
  last.set(isCut, { text, key, run });
  return run;
}
