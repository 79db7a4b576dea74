import { COMMON_LEVELS } from '../catalog/levels';
import type { Configuration } from '../config/model';
import type { Step } from './scenario';

/** A name that no declared logger is, or is above: its events show what root alone does. */
function nameUnderRoot(declared: readonly string[]): string {
  let name = 'MyApp';
  for (let suffix = 2; declared.includes(name); suffix++) name = `MyApp${suffix}`;
  return name;
}

/** A share link knows the default events by this text. */
export const defaultMessage = (level: string): string => `A test message at ${level}`;

/** Every declared logger, and one that only root covers, at the five common levels. */
export function defaultSteps(configuration: Configuration): Step[] {
  const declared = [...new Set(configuration.loggers.flatMap(({ name }) => name ?? []))];
  const events = COMMON_LEVELS.map((level) => ({ level, message: defaultMessage(level) }));
  const steps: Step[] = [];
  for (const logger of [nameUnderRoot(declared), ...declared])
    for (const { level, message } of events) steps.push({ log: { logger, level, message } });
  return steps;
}
