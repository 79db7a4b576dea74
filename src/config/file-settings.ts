import { hasBehaviour } from '../catalog/behaviours/behaviours';
import { shortName } from '../catalog/catalog';
import { DotNetException } from '../dotnet/exception';
import { trim } from '../dotnet/parsing';
import { combine, getFullPath, separator } from '../dotnet/paths';
import type { Host } from './host';
import type { Component, Setting } from './model';
import { flagOf, numberOf, objectOf, textOf } from './values';

/** The members of `rollingStyle`, each at the index of its number. */
const STYLES = ['once', 'size', 'date', 'composite'] as const;
type RollingStyle = (typeof STYLES)[number];

const DEFAULT_MAX_SIZE = 10 * 1024 * 1024;

export interface RollingSettings {
  byDate: boolean;
  bySize: boolean;
  /** In bytes. */
  maxSize: number;
  /** The `maxSizeRollBackups` setting: 0 keeps no numbered backups, and -1 keeps all. */
  maxBackups: number;
  /** The newest backup has the highest number, and is never renamed. */
  countsUp: boolean;
  datePattern: string;
  /** The `staticLogFileName` setting: the file being written always has the same name. */
  fixedName: boolean;
  /** The `preserveLogFileNameExtension` setting: a date or a number goes before the extension. */
  keepExtension: boolean;
}

/**
 * Resolves a path against the application's base directory. Throws a DotNetException for a path that the runtime
 * refuses.
 */
export function fullPathOf(path: string, host: Host): string {
  // The base directory ends with a separator and the working folder does not, which shows when the path is empty.
  const folder = hasBehaviour(host, 'startsPathsAtWorkingFolder') ? '.' : `.${separator(host)}`;
  return getFullPath(combine(host.baseDirectory, trim(path) || folder, host), host.baseDirectory, host);
}

/** The full path that the file's name starts from; undefined when there is none or the runtime refuses it. */
export function basePathOf(appender: Component, host: Host): string | undefined {
  const file = textOf(appender, 'file', host);
  try {
    return file === undefined ? undefined : fullPathOf(file, host);
  } catch (error) {
    if (error instanceof DotNetException) return undefined;
    throw error;
  }
}

/** The short name of an appender's locking model. */
export function lockOf(appender: Component): string {
  return shortName(objectOf(appender, 'lockingModel')?.type?.name ?? 'ExclusiveLock');
}

/** The style that an element sets, if any. log4net takes a number that names no style without a word, and ignores it. */
function styleSetBy({ info, value }: Setting): RollingStyle | undefined {
  return info?.name === 'rollingStyle' && value?.kind === 'number' ? STYLES[value.number] : undefined;
}

/** `rollingStyle` Once turns appending off at the moment that it is read, so a later `appendToFile` undoes it. */
export function appendsToFile({ settings }: Component): boolean {
  let appends = true;
  for (const setting of settings) {
    const { info, value } = setting;
    if (info?.name === 'appendToFile' && value?.kind === 'boolean') appends = value.flag;
    else if (styleSetBy(setting) === 'once') appends = false;
  }
  return appends;
}

/** `maximumFileSize` and `maxFileSize` set the same number, and the later one wins. */
function maxSizeOf({ settings }: Component): number {
  let size = DEFAULT_MAX_SIZE;
  for (const { info, value, resolved } of settings) {
    if (info?.name !== 'maximumFileSize' && info?.name !== 'maxFileSize') continue;
    if (value?.kind === 'number') size = value.number;
    // For a size that it cannot parse, log4net takes one byte more than the size that it had.
    else if (info.name === 'maximumFileSize' && resolved !== undefined) size++;
  }
  return size;
}

export function rollingSettings(appender: Component, host: Host): RollingSettings {
  const style = appender.settings.map(styleSetBy).findLast(Boolean) ?? 'composite';
  return {
    byDate: style === 'date' || style === 'composite',
    bySize: style === 'size' || style === 'composite',
    maxSize: maxSizeOf(appender),
    maxBackups: numberOf(appender, 'maxSizeRollBackups', host),
    countsUp: numberOf(appender, 'countDirection', host) >= 0,
    datePattern: textOf(appender, 'datePattern', host) ?? '',
    fixedName: flagOf(appender, 'staticLogFileName', host),
    keepExtension: flagOf(appender, 'preserveLogFileNameExtension', host),
  };
}
