import { COMMON_LEVELS } from '../catalog/levels';
import type { Configuration } from '../config/model';
import type { Step } from './scenario';

/** A name that no declared logger is, or is above: its events show what root alone does. */
function nameUnderRoot(declared: readonly string[]): string {
  let name = 'MyApp';
  for (let suffix = 2; declared.includes(name); suffix++) name = `MyApp${suffix}`;
  return name;
}

/** Every declared logger, and one that only root covers, at the five common levels. */
export function defaultSteps(configuration: Configuration): Step[] {
  const declared = [...new Set(configuration.loggers.flatMap(({ name }) => name ?? []))];
  return [nameUnderRoot(declared), ...declared].flatMap((logger) =>
    COMMON_LEVELS.map((level) => ({ log: { logger, level, message: `A test message at ${level}` } })),
  );
}
