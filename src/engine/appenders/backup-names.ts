import { hasBehaviour } from '../../catalog/behaviours';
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

/** log4net 3 gives up the fixed name when a dated backup, such as `.05`, could be taken for a numbered one. */
export function datesLookLikeNumbers(settings: RollingSettings, format: DateFormatter, appends: boolean): boolean {
  const { byDate, bySize, fixedName, maxBackups, countsUp } = settings;
  const sample = format(0, 0);
  if (!byDate || !fixedName || maxBackups === 0 || (!bySize && appends) || !/^\.\d{1,4}$/.test(sample)) return false;
  return countsUp || maxBackups < 0 || maxBackups >= 10 ** (sample.length - 2);
}

/** The number of the last backup among the files beside `basePath`, as log4net works it out at a start. */
export function lastBackupNumber(
  basePath: string,
  siblings: readonly string[],
  today: string,
  settings: RollingSettings,
  host: Host,
): number {
  const { keepExtension, byDate, fixedName, maxBackups, countsUp } = settings;
  const baseName = getFileName(basePath, host);
  const base = baseName.toLowerCase();
  const stemOf = (name: string): string => (keepExtension ? getFileNameWithoutExtension(name, host) : name);
  const extensionOf = (name: string): string => name.slice(stemOf(name).length);

  function isOfToday(name: string): boolean {
    // log4net 2 compares a lower-cased name with the date as printed, so a month's name never matches.
    if (!hasBehaviour(host, 'findsDatedBackupsExactly'))
      return name.startsWith(stemOf(base) + today) && name.endsWith(extensionOf(base));
    const dated = getFileName(withSuffix(base, today.toLowerCase(), settings, host), host);
    return name.startsWith(`${stemOf(dated)}.`) && name.endsWith(extensionOf(dated)) && name.length > dated.length;
  }

  function numberIn(name: string): number {
    const stem = stemOf(name);
    const dot = stem.lastIndexOf('.');
    const datedNames = byDate && !fixedName;
    if (name === base || dot <= 0 || (datedNames && !isOfToday(name))) return 0;
    if (hasBehaviour(host, 'ignoresLookalikeBackups') && !datedNames) {
      const looksDated = byDate && stem.length - dot > 5 && /^\.\d+$/.test(today) && today.length === stem.length - dot;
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
