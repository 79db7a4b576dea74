import { BUILT_IN_LEVELS, DEBUG } from '../../catalog/levels';
import type { Level } from '../../catalog/schema';
import type { LoggerName } from '../../config/lookup';
import { config, consoleWith, element, fileWith, refs, set } from '../markup';

export interface TreeLogger {
  name: LoggerName;
  /** It is absent when the logger inherits its level. */
  level?: string;
  additive: boolean;
  appenders: string[];
}

export interface TreeAppender {
  name: string;
  threshold?: string;
}

/** All that a puzzle's config says. Root is the first logger, and a parent comes before its children. */
export interface Tree {
  loggers: TreeLogger[];
  appenders: TreeAppender[];
}

export interface PuzzleEvent {
  logger: string;
  level: string;
}

/** How often each appender writes an event. An appender that does not write it is left out. */
export type Counts = Record<string, number>;

/** An appender writes a logger's events from `level` upwards, each of them `times` times. Null stands for none. */
export type Cell = { level: string; times: number } | null;

/** A matrix has a row for each of some loggers, and in it a cell for each appender of the tree. */
export interface MatrixRow {
  logger: string;
  cells: Cell[];
}

const LEVELS = new Map(BUILT_IN_LEVELS.map((level) => [level.name, level]));

export const levelNamed = (name: string): Level => LEVELS.get(name) ?? DEBUG;

export const parentName = (name: string): LoggerName =>
  name.includes('.') ? name.slice(0, name.lastIndexOf('.')) : null;

export const isSameCell = (a: Cell | undefined, b: Cell | undefined): boolean =>
  a?.level === b?.level && a?.times === b?.times;

export const isSameMatrix = (a: MatrixRow[], b: MatrixRow[]): boolean =>
  a.every(({ cells }, row) => cells.every((cell, column) => isSameCell(cell, b[row]?.cells[column])));

export const isSameCounts = (a: Counts, b: Counts): boolean =>
  Object.keys({ ...a, ...b }).every((name) => (a[name] ?? 0) === (b[name] ?? 0));

function appenderXml({ name, threshold }: TreeAppender): string {
  const settings = threshold ? [set('threshold', threshold)] : [];
  return name === 'Console' ? consoleWith(...settings) : fileWith(name, `${name.toLowerCase()}.log`, ...settings);
}

function loggerXml({ name, level, additive, appenders }: TreeLogger): string {
  const children = [...(level ? [set('level', level)] : []), ...refs(...appenders)];
  if (name === null) return element('root', {}, ...children);
  return element('logger', additive ? { name } : { name, additivity: 'false' }, ...children);
}

export function configOf({ appenders, loggers }: Tree): string {
  return config(...appenders.map(appenderXml), ...loggers.map(loggerXml));
}
