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

type Copies = (kind: EventKind) => { least: number; most: number; isUnread: boolean };

/** How often an event is written. A logger or a level that the log does not tell may be any. */
function copiesIn(appender: string | undefined, { levels: named }: Configuration, reaches: Reaches): Copies {
  return ({ logger, level: name }) => {
    const level = name === undefined ? undefined : findLevel(named, name);
    let least = Infinity;
    let most = 0;
    for (const anyLogger of logger === undefined ? reaches.names : [logger]) {
      for (const anyLevel of level ? [level] : reaches.levels) {
        const { passages } = reaches.of(anyLogger, anyLevel);
        const taken = (bound: 'least' | 'most'): number =>
          appender === undefined
            ? Number([...passages.values()].some((passage) => passage[bound] > 0))
            : (passages.get(appender)?.[bound] ?? 0);
        least = Math.min(least, taken('least'));
        most = Math.max(most, taken('most'));
      }
    }
    return { least, most, isUnread: logger === undefined || !level };
  };
}

/** The part of the events that the appender can get, from 0 to 1. */
export function keptShare(
  kinds: EventKind[],
  appender: string | undefined,
  config: Configuration,
  reaches: Reaches,
): number {
  const copies = copiesIn(appender, config, reaches);
  const sum = (some: EventKind[]): number => some.reduce((total, { events }) => total + events, 0);
  return sum(kinds.filter((kind) => copies(kind).most > 0)) / (sum(kinds) || 1);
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
  const before = copiesIn(appender, first.configuration, reachesOf(first.configuration, first.host));
  const after = copiesIn(appender, now.configuration, reachesOf(now.configuration, now.host));
  const loggers = new Map<string, LoggerVolume>();
  const branches = new Map<string | null, Volume>();
  const open = { content: 0, unread: 0 };
  let saved = 0;
  let savedAtFirst = 0;
  for (const kind of kinds) {
    const { logger: name, level, bytes, events } = kind;
    const copies = before(kind).most;
    const { least, most, isUnread } = after(kind);
    const keptOf = (times: number): number => Math.round((bytes * times) / Math.max(copies, 1));
    const kept = keptOf(most);
    saved += bytes - kept;
    savedAtFirst += bytes - keptOf(copies);
    open[isUnread ? 'unread' : 'content'] += kept - keptOf(least);
    for (const ancestor of lineage(name ?? null)) {
      const branch = branches.get(ancestor) ?? { bytes: 0, kept: 0 };
      grow(branch, bytes, kept);
      branches.set(ancestor, branch);
    }
    if (name === undefined) continue;
    const own = loggers.get(name) ?? { name, bytes: 0, kept: 0, events: 0, lowest: Infinity };
    grow(own, bytes, kept);
    own.events += events;
    if (kept > 0)
      own.lowest = Math.min(own.lowest, findLevel(now.configuration.levels, level ?? '')?.value ?? Infinity);
    loggers.set(name, own);
  }
  const ranked = [...loggers.values()].sort((a, b) => b.bytes - a.bytes);
  return { saved, savedAtFirst, open, appender, ranked, branches };
}
