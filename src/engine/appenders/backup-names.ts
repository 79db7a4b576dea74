import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import type { RollingSettings } from '../../config/file-settings';
import type { Host } from '../../config/host';
import { tryInteger } from '../../config/numbers';
import type { DateFormatter } from '../../dotnet/date-format';
import { getExtension, getFileName, getFileNameWithoutExtension, matchesSearchPattern } from '../../dotnet/paths';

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

/** The number of the last backup among the files beside `basePath`, as log4net works it out at a start. */
export function lastBackupNumber(
  basePath: string,
  siblings: readonly string[],
  currentDate: string,
  settings: RollingSettings,
  host: Host,
): number {
  const { keepExtension, byDate, fixedName, maxBackups, countsUp } = settings;
  const baseName = getFileName(basePath, host);
  const base = baseName.toLowerCase();
  const stemOf = (name: string): string => (keepExtension ? getFileNameWithoutExtension(name, host) : name);
  const extensionOf = (name: string): string => name.slice(stemOf(name).length);

  function isOfCurrentPeriod(name: string): boolean {
    // log4net 2 compares a lower-cased name with the date as printed, so a month's name never matches.
    if (!hasBehaviour(host, 'findsDatedBackupsExactly'))
      return name.startsWith(stemOf(base) + currentDate) && name.endsWith(extensionOf(base));
    const dated = getFileName(withSuffix(base, currentDate.toLowerCase(), settings, host), host);
    return name.startsWith(`${stemOf(dated)}.`) && name.endsWith(extensionOf(dated)) && name.length > dated.length;
  }

  /** The backup number in a lower-cased name, or 0 when the file is not a numbered backup of this period. */
  function numberIn(name: string): number {
    const stem = stemOf(name);
    const dot = stem.lastIndexOf('.');
    const datedNames = byDate && !fixedName;
    if (name === base || dot <= 0 || (datedNames && !isOfCurrentPeriod(name))) return 0;
    if (hasBehaviour(host, 'ignoresLookalikeBackups') && !datedNames) {
      // A suffix of up to four digits counts as a number even when it is as long as the date.
      const suffixLength = stem.length - dot;
      const looksDated =
        byDate && suffixLength > '.9999'.length && /^\.\d+$/.test(currentDate) && currentDate.length === suffixLength;
      if (stem.slice(0, dot) !== stemOf(base) || looksDated) return 0;
    }
    return tryInteger(stem.slice(dot + 1)) ?? 0;
  }

  const highest = countsUp || maxBackups === -1 ? Infinity : maxBackups;
  const prefix = getFileNameWithoutExtension(baseName, host);
  return siblings
    .filter((name) => name.startsWith(prefix))
    .filter((name) => matchesSearchPattern(name, `${stemOf(baseName)}*${extensionOf(baseName)}`, host))
    .map((name) => numberIn(name.toLowerCase()))
    .reduce((last, number) => (maxBackups !== 0 && number <= highest ? Math.max(last, number) : last), 0);
}
