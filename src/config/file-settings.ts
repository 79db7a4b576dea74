import { DotNetException } from '../dotnet/exception';
import { combine, getFullPath, separator } from '../dotnet/paths';
import { trim } from '../dotnet/parsing';
import type { Host } from './host';
import type { Component } from './model';
import { flagOf, numberOf, textOf } from './values';

const STYLES = ['once', 'size', 'date', 'composite'] as const;

export interface RollingSettings {
  byDate: boolean;
  bySize: boolean;
  maxSize: number;
  maxBackups: number;
  /** The newest backup has the highest number, and is never renamed. */
  countsUp: boolean;
  datePattern: string;
  fixedName: boolean;
  keepExtension: boolean;
}

/** Throws a DotNetException for a path that the runtime refuses. */
export function fullPathOf(path: string, host: Host): string {
  // The base directory ends with a separator, which shows when the path is empty.
  return getFullPath(combine(host.baseDirectory, trim(path) || `.${separator(host)}`, host), host.baseDirectory, host);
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

/** `rollingStyle` Once turns appending off at the moment that it is read, so a later `appendToFile` undoes it. */
export function appendsToFile({ settings }: Component): boolean {
  return settings.reduce((appends, { info, value }) => {
    if (info?.name === 'appendToFile' && value?.kind === 'boolean') return value.flag;
    return info?.name === 'rollingStyle' && value?.kind === 'number' && STYLES[value.number] === 'once'
      ? false
      : appends;
  }, true);
}

/** Two settings write one number; a size that cannot be parsed adds a byte to it. */
function maxSizeOf({ settings }: Component): number {
  return settings.reduce(
    (size, { info, value, resolved }) => {
      if (info?.name !== 'maximumFileSize' && info?.name !== 'maxFileSize') return size;
      if (value?.kind === 'number') return value.number;
      return info.name === 'maximumFileSize' && resolved !== undefined ? size + 1 : size;
    },
    10 * 2 ** 20,
  );
}

export function rollingSettings(appender: Component, host: Host): RollingSettings {
  // A number that names no style is taken without a word, and changes nothing.
  const style = appender.settings.reduce<(typeof STYLES)[number]>(
    (last, { info, value }) =>
      info?.name === 'rollingStyle' && value?.kind === 'number' ? (STYLES[value.number] ?? last) : last,
    'composite',
  );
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
