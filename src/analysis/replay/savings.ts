import { findLevel } from '../../config/convert';
import { lineage } from '../../config/lookup';
import type { Configuration, LoadedConfig } from '../../config/model';
import { reachesOf, type Reaches } from '../routing/reach';
import type { EventKind } from './model';

/** Bytes of the log, and how many of them the config would still write at most. */
export interface Volume {
  bytes: number;
  kept: number;
}

export interface LoggerVolume extends Volume {
  name: string;
  /** Whether `name` may be only the end of the real name. It must then not be written into the config. */
  isCut: boolean;
  events: number;
  /** The value of the lowest level that is still written. */
  lowest: number;
}

export interface Savings {
  /** The bytes that the config would save. It is negative when the config now writes events more often. */
  saved: number;
  /** What the config saved already when the log was read. */
  savedAtFirst: number;
  /** How much more may be saved, depending on the content of events, and on what the log does not say of them. */
  open: { content: number; unread: number };
  /** The appender whose events are counted. If it is absent, an event counts as kept when any appender takes it. */
  appender?: string;
  /** The volume of each logger's own events, the largest first. */
  ranked: LoggerVolume[];
  /** The volume of each logger together with its descendants, where null is root. */
  branches: Map<string | null, Volume>;
}

type Possibility = Parameters<Reaches['of']>;

/** The loggers and levels that events of a kind may have. One that the log does not tell, or cuts, may be any. */
function possibilities(
  kind: EventKind,
  { levels }: Configuration,
  all: { names: string[]; levels: Reaches['levels'] },
): Possibility[] {
  const known = kind.level === undefined ? undefined : findLevel(levels, kind.level);
  const loggers = kind.logger === undefined || kind.isCut ? all.names : [kind.logger];
  return loggers.flatMap((logger) => (known ? [known] : all.levels).map((level): Possibility => [logger, level]));
}

/** How often an event is written. Without an appender, it counts once if any takes it. */
function copiesOf(
  { passages }: ReturnType<Reaches['of']>,
  appender: string | undefined,
  bound: 'least' | 'most',
): number {
  if (appender !== undefined) return passages.get(appender)?.[bound] ?? 0;
  return Number([...passages.values()].some((passage) => passage[bound] > 0));
}

/** Of the factors by which a volume may change, the one that claims least: 1, unless they all lie on one side of it. */
function surestFactor(factors: number[]): number {
  const least = factors.reduce((a, b) => Math.min(a, b), Infinity);
  const most = factors.reduce((a, b) => Math.max(a, b), 0);
  return Math.min(Math.max(least, 1), most);
}

/** The part of the events that the appender can get, from 0 to 1. */
export function keptShare(
  kinds: EventKind[],
  appender: string | undefined,
  config: Configuration,
  reaches: Reaches,
): number {
  const isKept = (kind: EventKind): boolean =>
    possibilities(kind, config, reaches).some((event) => copiesOf(reaches.of(...event), appender, 'most') > 0);
  const sum = (some: EventKind[]): number => some.reduce((total, { events }) => total + events, 0);
  return sum(kinds.filter(isKept)) / (sum(kinds) || 1);
}

function grow(volume: Volume, bytes: number, kept: number): void {
  volume.bytes += bytes;
  volume.kept += kept;
}

/**
 * What `now` saves of a log that `writer` wrote. `first` is the config when the log was read: an event that it writes
 * twice is taken to be in the log twice.
 */
export function savingsOf(
  kinds: EventKind[],
  writer: string | undefined,
  first: LoadedConfig,
  now: LoadedConfig,
): Savings {
  const appender = now.configuration.appenders.some(({ name }) => name === writer) ? writer : undefined;
  const before = reachesOf(first.configuration, first.host);
  const after = reachesOf(now.configuration, now.host);
  const all = { names: [...new Set([...before.names, ...after.names])], levels: after.levels };
  const loggers = new Map<string, LoggerVolume>();
  const branches = new Map<string | null, Volume>();
  const open = { content: 0, unread: 0 };
  let saved = 0;
  let savedAtFirst = 0;
  for (const kind of kinds) {
    const { logger: name, isCut = false, level, bytes, events } = kind;
    const possible = possibilities(kind, now.configuration, all);
    const factors = (reaches: Reaches, bound: 'least' | 'most'): number[] =>
      possible.map(
        (event) =>
          copiesOf(reaches.of(...event), appender, bound) /
          Math.max(copiesOf(before.of(...event), appender, 'most'), 1),
      );
    const kept = Math.round(bytes * surestFactor(factors(after, 'most')));
    const leastKept = Math.round(bytes * factors(after, 'least').reduce((a, b) => Math.min(a, b)));
    const isUnread = name === undefined || isCut || !findLevel(now.configuration.levels, level ?? '');
    saved += bytes - kept;
    savedAtFirst += bytes - Math.round(bytes * surestFactor(factors(before, 'most')));
    open[isUnread ? 'unread' : 'content'] += kept - leastKept;
    for (const ancestor of lineage(isCut ? null : (name ?? null))) {
      const branch = branches.get(ancestor) ?? { bytes: 0, kept: 0 };
      grow(branch, bytes, kept);
      branches.set(ancestor, branch);
    }
    if (name === undefined) continue;
    const own = loggers.get(name) ?? { name, isCut, bytes: 0, kept: 0, events: 0, lowest: Infinity };
    grow(own, bytes, kept);
    own.events += events;
    if (kept > 0)
      own.lowest = Math.min(own.lowest, findLevel(now.configuration.levels, level ?? '')?.value ?? Infinity);
    loggers.set(name, own);
  }
  const ranked = [...loggers.values()].sort((a, b) => b.bytes - a.bytes);
  return { saved, savedAtFirst, open, appender, ranked, branches };
}
