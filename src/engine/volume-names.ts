import { basePathOf, type RollingSettings } from '../config/file-settings';
import type { Host } from '../config/host';
import type { AppenderConfig, Configuration } from '../config/model';
import { readConfiguration } from '../config/read';
import { nextBoundary, rollPeriodOf } from '../config/roll-period';
import { compileDateFormat, type DateFormatter } from '../dotnet/date-format';
import { getFileName } from '../dotnet/paths';
import { lastBackupNumber, withSuffix } from './appenders/backup-names';

const DAY = 86_400_000;
/** The calendar repeats after 28 years, weekdays included. The value is in ms. */
export const CALENDAR_CYCLE = 28 * 365.25 * DAY;
/** After this time, every field of a date but the year has changed. */
const OTHER_DATE = 190 * DAY + 13 * 3_600_000 + 61_111;
/** A day has fewer minutes than this, and a month fewer hours. */
const DATES_TRIED = 1500;

/** The appender as a later start reads it, with its PatternStrings worked out anew. A changed copy stays as it is. */
export function readAgain(
  configuration: Configuration,
  appender: AppenderConfig,
  host: Host,
  now: number,
): AppenderConfig {
  const index = configuration.appenders.indexOf(appender);
  if (index < 0 || !appender.settings.some(({ isPatternString }) => isPatternString)) return appender;
  return readConfiguration(configuration.document, host, { now }).appenders[index] ?? appender;
}

/**
 * What makes a file's name differ between starts. With `time`, which includes %random, there is no end to the names.
 * With `cycle`, the name holds a date without a year, and so comes round again.
 */
export type NameChange = 'process' | 'time' | 'cycle';

export function nameChangeOf(
  configuration: Configuration,
  appender: AppenderConfig,
  host: Host,
): NameChange | undefined {
  const differs = (processId: number, later: number): boolean =>
    basePathOf(readAgain(configuration, appender, { ...host, processId }, host.start + later), host) !==
    basePathOf(appender, host);
  if (differs(host.processId + 1, 0)) return 'process';
  if (differs(host.processId, CALENDAR_CYCLE)) return 'time';
  return differs(host.processId, OTHER_DATE) ? 'cycle' : undefined;
}

/** Whether a date pattern may print the same for two of its periods within `span` ms. */
function datesRepeat(format: DateFormatter, span: number, host: Host): boolean {
  const period = rollPeriodOf(format);
  if (!period) return false;
  const start = host.start + host.timeZone.offsetAt(host.start);
  const seen = new Set<string>();
  for (let time = start; time <= start + span; time = nextBoundary(time, period)) {
    const date = format(time, 0);
    if (seen.has(date)) return true;
    if (seen.add(date).size > DATES_TRIED)
      return span > 27 * DAY && format(start, 0) === format(start + CALENDAR_CYCLE, 0);
  }
  return false;
}

/** Whether a start finds the numbered backups, and takes no dated file for one of them. */
function startCountsBackups(base: string, date: string, settings: RollingSettings, host: Host): boolean {
  const dated = withSuffix(base, date, settings, host);
  const backup = withSuffix(settings.fixedName ? base : dated, '.1', settings, host);
  const numberOf = (path: string): number => lastBackupNumber(base, [getFileName(path, host)], date, settings, host);
  return numberOf(backup) === 1 && numberOf(dated) === 0;
}

/**
 * Whether log4net may come back to the number of an earlier file within `span` ms, and write over that file. Skipped
 * rolls use up no numbers, so every roll must then be played.
 */
export function reusesNumbers(
  appender: AppenderConfig,
  settings: RollingSettings,
  host: Host,
  { span, restarts }: { span: number; restarts: boolean },
): boolean {
  const { bySize, byDate, countsUp, datePattern, fixedName, maxBackups } = settings;
  const numbersRise = maxBackups === 0 ? countsUp && !fixedName : countsUp || maxBackups < 0;
  const base = basePathOf(appender, host);
  if (!bySize || !numbersRise || base === undefined) return false;
  const format: DateFormatter = byDate ? compileDateFormat(datePattern, host) : () => '';
  return (
    datesRepeat(format, span, host) || (restarts && !startCountsBackups(base, format(host.start, 0), settings, host))
  );
}
