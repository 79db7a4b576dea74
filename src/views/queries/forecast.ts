import { forecast, type AppenderForecast, type Load } from '../../analysis/forecast/forecast';
import type { Share } from '../../analysis/forecast/load';
import { mixOf } from '../../analysis/forecast/mix';
import { findLevel } from '../../config/convert';
import { defaultSteps } from '../../engine/default-scenario';
import type { HostSettings } from '../../engine/scenario';
import { loadInForce } from '../environments/in-force';

export interface Begun {
  mix: Share[];
  /** Levels of the mix that the config lacks. */
  unknownLevels: string[];
}

const SLICE = 60;

let work: ReturnType<typeof forecast> | undefined;

/** Replaces the forecast under way. Without a mix, every logger logs at five levels. The answer is undefined while the XML is not well formed. */
export function begin(
  text: string,
  settings: HostSettings | undefined,
  load: Omit<Load, 'mix'>,
  given: Share[] | undefined,
): Begun | undefined {
  const config = loadInForce(text, settings);
  if (!config) return undefined;
  const { configuration, host } = config;
  const mix = given ?? mixOf({ steps: defaultSteps(configuration) });
  work = forecast(configuration, host, { ...load, mix });
  const levels = [...new Set(mix.map(({ level }) => level))];
  return { mix, unknownLevels: levels.filter((level) => !findLevel(configuration.levels, level)) };
}

/** Works for a moment, and gives the progress from 0 to 1, or the result. To cancel, stop calling. */
export function advance(): number | AppenderForecast[] {
  if (!work) throw new Error('No forecast is under way.');
  const until = Date.now() + SLICE;
  let step = work.next();
  while (!step.done && Date.now() < until) step = work.next();
  if (step.done) work = undefined;
  return step.value;
}
