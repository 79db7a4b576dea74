import type { Level } from './schema';

const level = (name: string, value: number): Level => ({ name, value, displayName: name });

export const ALL = level('ALL', -(2 ** 31));
export const DEBUG = level('DEBUG', 30_000);
export const INFO = level('INFO', 40_000);
export const NOTICE = level('NOTICE', 50_000);
export const WARN = level('WARN', 60_000);
export const ERROR = level('ERROR', 70_000);
export const CRITICAL = level('CRITICAL', 90_000);
export const ALERT = level('ALERT', 100_000);
export const OFF = level('OFF', 2 ** 31 - 1);

/** log4net's own levels, in rising order. Levels compare by value alone, so FINE equals DEBUG. */
export const BUILT_IN_LEVELS: readonly Level[] = [
  ALL,
  level('FINEST', 10_000),
  level('VERBOSE', 10_000),
  level('FINER', 20_000),
  level('TRACE', 20_000),
  level('FINE', 30_000),
  DEBUG,
  INFO,
  NOTICE,
  WARN,
  ERROR,
  level('SEVERE', 80_000),
  CRITICAL,
  ALERT,
  level('FATAL', 110_000),
  level('EMERGENCY', 120_000),
  OFF,
];

/** The five levels that `ILog` has methods for. */
export const COMMON_LEVELS: readonly string[] = ['DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL'];

/** A custom `<level>` with this value keeps the value that the level has already. */
export const KEEP_LEVEL_VALUE = -1;
