import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import type { RollingSettings } from '../../config/file-settings';
import type { Host } from '../../config/host';
import { tryInteger } from '../../config/numbers';
import type { DateFormatter } from '../../dotnet/date-format';
import { getExtension, getFileName, getFileNameWithoutExtension, matchesSearchPattern } from '../../dotnet/paths';
import type { NumberSearch } from '../disk/folder';

/** Adds a date or a number to a path, before the extension if that is to be kept. */
export function withSuffix(path: string, suffix: string, { keepExtension }: RollingSettings, host: Host): string {
  const end = path.length - (keepExtension ? getExtension(path, host).length : 0);
  return path.slice(0, end) + suffix + path.slice(end);
}

/** Whether a dated backup, such as `app.log.05`, could be taken for a numbered one. */
export function datesLookLikeNumbers(settings: RollingSettings, format: DateFormatter, appends: boolean): boolean {
  const { byDate, bySize, fixedName, maxBackups, countsUp } = settings;
  const sample = format(0, 0);
  const makesNumberedBackups = maxBackups !== 0 && (bySize || !appends);
  if (!byDate || !fixedName || !makesNumberedBackups || !/^\.\d{1,4}$/.test(sample)) return false;
  const smallestNumberAsLong = 10 ** (sample.length - 2);
  return countsUp || maxBackups < 0 || maxBackups >= smallestNumberAsLong;
}

/** How the name of a file of the current period looks in lower case, when the live file's name has the date. */
interface DatedName {
  start: string;
  end: string;
  longerThan: number;
}

function datedNameOf(base: string, currentDate: string, settings: RollingSettings, host: Host): DatedName {
  const stemOf = (name: string): string => (settings.keepExtension ? getFileNameWithoutExtension(name, host) : name);
  const extensionOf = (name: string): string => name.slice(stemOf(name).length);
  // The name is in lower case, so a date that is left as printed never matches if it has a capital.
  const date = hasBehaviour(host, 'missesDatedBackupsWithCapitals') ? currentDate : currentDate.toLowerCase();
  const dated = withSuffix(base, date, settings, host);
  if (hasBehaviour(host, 'missesDatedBackupsWithExtension')) return { start: dated, end: '', longerThan: 0 };
  if (!hasBehaviour(host, 'findsDatedBackupsExactly'))
    return { start: stemOf(base) + date, end: extensionOf(base), longerThan: 0 };
  const live = getFileName(dated, host);
  return { start: `${stemOf(live)}.`, end: extensionOf(live), longerThan: live.length };
}

/** How log4net reads the numbers of the backups from the files beside `basePath` at a start. */
export function backupSearch(
  basePath: string,
  currentDate: string,
  settings: RollingSettings,
  host: Host,
): NumberSearch {
  const { keepExtension, byDate, fixedName, maxBackups, countsUp } = settings;
  const baseName = getFileName(basePath, host);
  const baseStem = getFileNameWithoutExtension(baseName, host);
  const wildcard = hasBehaviour(host, 'seeksBackupsAfterDot') ? '.*' : '*';
  const pattern = keepExtension ? baseStem + wildcard + getExtension(baseName, host) : `${baseName}*`;
  const base = baseName.toLowerCase();
  const prefix = getFileNameWithoutExtension(base, host);
  const stemOf = (name: string): string => (keepExtension ? getFileNameWithoutExtension(name, host) : name);
  const dated = byDate && !fixedName ? datedNameOf(base, currentDate, settings, host) : undefined;
  const isOfPeriod = (name: string, { start, end, longerThan }: DatedName): boolean =>
    name.startsWith(start) && name.endsWith(end) && name.length > longerThan;
  // A suffix of up to four digits counts as a number even when it is as long as the date.
  const lengthOfNumericDate = byDate && /^\.\d{5,}$/.test(currentDate) ? currentDate.length : 0;

  /** The backup number in a lower-cased name or path, or 0 when the file is not a numbered backup of this period. */
  function numberInLowerCase(name: string): number {
    const stem = stemOf(name);
    const dot = stem.lastIndexOf('.');
    if (name === base || dot <= 0 || !name.startsWith(prefix)) return 0;
    if (dated && !isOfPeriod(getFileName(name, host), dated)) return 0;
    if (fixedName && dot !== base.length && hasBehaviour(host, 'ignoresLongerBackupNames')) return 0;
    const isLookalike = stem.slice(0, dot) !== stemOf(base) || stem.length - dot === lengthOfNumericDate;
    if (isLookalike && !dated && hasBehaviour(host, 'ignoresLookalikeBackups')) return 0;
    return tryInteger(stem.slice(dot + 1)) ?? 0;
  }

  const highest = countsUp || maxBackups === -1 ? Infinity : maxBackups;
  // This fault compares whole paths with the log file's bare name, which they hardly ever begin with.
  const folder = hasBehaviour(host, 'forgetsBackupsAtStart')
    ? basePath.slice(0, basePath.length - baseName.length)
    : '';
  return {
    prefix: dated?.start ?? pattern.replace(/\.?[*?][^]*/, '').toLowerCase(),
    id: [basePath, dated ? currentDate : lengthOfNumericDate, keepExtension, byDate, fixedName, highest].join(),
    numberIn(name) {
      const number = name.startsWith(baseStem) ? numberInLowerCase((folder + name).toLowerCase()) : 0;
      const counts = number > 0 && number <= highest && maxBackups !== 0;
      return counts && matchesSearchPattern(name, pattern, host) ? number : 0;
    },
  };
}

/** The number of the last backup among these files beside `basePath`, as log4net works it out at a start. */
export function lastBackupNumber(
  basePath: string,
  siblings: readonly string[],
  currentDate: string,
  settings: RollingSettings,
  host: Host,
): number {
  const { numberIn } = backupSearch(basePath, currentDate, settings, host);
  return siblings.reduce((last, name) => Math.max(last, numberIn(name)), 0);
}
