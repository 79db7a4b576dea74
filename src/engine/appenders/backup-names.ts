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

/** The files that log4net's search of the folder gives it to look at. */
function candidatesAmong(siblings: readonly string[], name: string, settings: RollingSettings, host: Host): string[] {
  const stem = getFileNameWithoutExtension(name, host);
  const wildcard = hasBehaviour(host, 'seeksBackupsAfterDot') ? '.*' : '*';
  const pattern = settings.keepExtension ? stem + wildcard + getExtension(name, host) : `${name}*`;
  return siblings.filter((sibling) => sibling.startsWith(stem) && matchesSearchPattern(sibling, pattern, host));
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
  const prefix = getFileNameWithoutExtension(base, host);
  const stemOf = (name: string): string => (keepExtension ? getFileNameWithoutExtension(name, host) : name);
  const extensionOf = (name: string): string => name.slice(stemOf(name).length);
  const datedNames = byDate && !fixedName;

  function isOfCurrentPeriod(name: string): boolean {
    // The name is in lower case, so a date that is left as printed never matches if it has a capital.
    const date = hasBehaviour(host, 'missesDatedBackupsWithCapitals') ? currentDate : currentDate.toLowerCase();
    const dated = withSuffix(base, date, settings, host);
    if (hasBehaviour(host, 'missesDatedBackupsWithExtension')) return name.startsWith(dated);
    if (!hasBehaviour(host, 'findsDatedBackupsExactly'))
      return name.startsWith(stemOf(base) + date) && name.endsWith(extensionOf(base));
    const live = getFileName(dated, host);
    return name.startsWith(`${stemOf(live)}.`) && name.endsWith(extensionOf(live)) && name.length > live.length;
  }

  /** The backup number in a lower-cased name or path, or 0 when the file is not a numbered backup of this period. */
  function numberIn(name: string): number {
    const stem = stemOf(name);
    const dot = stem.lastIndexOf('.');
    if (name === base || dot <= 0 || !name.startsWith(prefix)) return 0;
    if (datedNames && !isOfCurrentPeriod(getFileName(name, host))) return 0;
    if (fixedName && dot !== base.length && hasBehaviour(host, 'ignoresLongerBackupNames')) return 0;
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
  // This fault compares whole paths with the log file's bare name, which they hardly ever begin with.
  const folder = hasBehaviour(host, 'forgetsBackupsAtStart')
    ? basePath.slice(0, basePath.length - baseName.length)
    : '';
  return candidatesAmong(siblings, baseName, settings, host)
    .map((name) => numberIn((folder + name).toLowerCase()))
    .reduce((last, number) => (maxBackups !== 0 && number <= highest ? Math.max(last, number) : last), 0);
}
