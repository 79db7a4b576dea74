import { ROLLING_APPENDER } from '../catalog/types/files';
import { basePathOf, rollingSettings, type RollingSettings } from '../config/file-settings';
import type { Host } from '../config/host';
import type { AppenderConfig } from '../config/model';
import { nextBoundary, rollPeriodOf } from '../config/roll-period';
import { objectOf, shortNameOf } from '../config/values';
import { compileDateFormat, type DateFormatter } from '../dotnet/date-format';
import { getFileName } from '../dotnet/paths';
import { lastBackupNumber, withSuffix } from './appenders/backup-names';
import { CALENDAR_CYCLE, type NameChange } from './volume-names';

const DAY = 86_400_000;
/** A day has fewer minutes than this, and a month fewer hours. */
const DATES_TRIED = 1500;
/** Within this many days, every weekday and every day of the month comes again. */
const DAYS_TRIED = 62;

/** How long a run will last in ms, and whether the application will restart meanwhile. */
export interface Plan {
  span: number;
  restarts: boolean;
}

/** What a forecast of one appender may leave unplayed, and still give the figures of a full simulation. */
export interface Shortcuts {
  /** How many files are in rotation: the live one and its backups. */
  rotating: number;
  /** Skipped rolls use up no numbers, so this is false when log4net may come back to the number of an earlier file. */
  skipsRolls: boolean;
  /** Rolls may also be skipped while the backups are fewer than their limit, if they will never reach it. */
  skipsBelowLimit: boolean;
  /** The files form one rotation through all restarts, so those that are deleted before the next look do not matter. */
  skipsUnseenFiles: boolean;
  /** Each date begins afresh, so the files that it leaves follow from the number of its events. */
  skipsDates: boolean;
  /** Through all restarts, the files of a date that is over are never touched again. */
  settlesOldDates: boolean;
  /** No backup is ever deleted or written over, so its name does not matter. */
  settlesBackups: boolean;
}

const NO_ROLLS: Shortcuts = {
  rotating: 1,
  skipsRolls: true,
  skipsBelowLimit: false,
  skipsUnseenFiles: false,
  skipsDates: false,
  settlesOldDates: false,
  settlesBackups: false,
};

/** Whether a date pattern may print the same for two of its periods within `span` ms. */
function datesRepeat(format: DateFormatter, span: number, host: Host): boolean {
  const period = rollPeriodOf(format);
  if (!period) return false;
  const start = host.start + host.timeZone.offsetAt(host.start);
  const seen = new Set<string>();
  for (let time = start; seen.size <= DATES_TRIED; time = nextBoundary(time, period)) {
    // The span is longer on the wall clock if the clocks go forward.
    if (time > start + span + host.timeZone.offsetAt(host.start + span) - host.timeZone.offsetAt(host.start))
      return false;
    const date = format(time, 0);
    if (seen.has(date)) return true;
    seen.add(date);
  }
  const comesAgainAfter = (time: number): boolean => format(start, 0) === format(start + time, 0);
  for (let days = 1; days <= Math.min(DAYS_TRIED, span / DAY); days++) if (comesAgainAfter(days * DAY)) return true;
  return span > 27 * DAY && comesAgainAfter(CALENDAR_CYCLE);
}

/** Whether a start finds the numbered backups, and takes no dated file for one of them. */
function startCountsBackups(base: string, date: string, settings: RollingSettings, host: Host): boolean {
  const dated = withSuffix(base, date, settings, host);
  const backup = withSuffix(settings.fixedName ? base : dated, '.1', settings, host);
  const numberOf = (path: string): number => lastBackupNumber(base, [getFileName(path, host)], date, settings, host);
  return numberOf(backup) === 1 && numberOf(dated) === 0;
}

/** `change` is what makes the file's name differ between starts. */
export function shortcutsFor(appender: AppenderConfig, host: Host, plan: Plan, change?: NameChange): Shortcuts {
  const base = basePathOf(appender, host);
  if (appender.type?.name !== ROLLING_APPENDER || base === undefined) return NO_ROLLS;
  const settings = rollingSettings(appender, host);
  const { bySize, byDate, countsUp, datePattern, fixedName, maxBackups } = settings;
  const format: DateFormatter = byDate ? compileDateFormat(datePattern, host) : () => '';
  const date = format(host.start, 0);
  // A date such as .05 is also the name of a backup.
  const repeats = datesRepeat(format, plan.span, host) || (fixedName && /^\.\d{1,5}$/.test(date));
  const findsOldFiles = plan.restarts && change !== 'process';
  const losesCount = findsOldFiles && !startCountsBackups(base, date, settings, host);
  const numbersRise = maxBackups === 0 ? countsUp && !fixedName : countsUp || maxBackups < 0;
  // A start after the clocks go back meets its minutes again.
  const datesClash = repeats || (findsOldFiles && rollPeriodOf(format) === 'minute');
  const hasFixedHeader = shortNameOf(objectOf(appender, 'layout')) !== 'DynamicPatternLayout';
  return {
    rotating: Math.max(maxBackups, 0) + 1,
    skipsRolls: !(bySize && numbersRise && (repeats || losesCount)),
    skipsBelowLimit: !plan.restarts && !repeats,
    skipsUnseenFiles: !byDate && maxBackups > 0 && !change && !losesCount,
    skipsDates: byDate && !plan.restarts && !datesClash && hasFixedHeader,
    settlesOldDates: byDate && plan.restarts && !change && !datesClash && (maxBackups === 0 || !losesCount),
    settlesBackups: !datesClash && (maxBackups === 0 || (maxBackups < 0 && !losesCount)),
  };
}
