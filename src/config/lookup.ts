import { hasTrait } from '../catalog/catalog';
import { addTo } from '../text/grouping';
import type { AppenderConfig, Configuration } from './model';

/** A logger by name; null is root. */
export type LoggerName = string | null;

/** An appender by name; `nth` counts from 0 among those that share the name. */
export interface AppenderId {
  appender: string;
  nth?: number;
}

/** A part of a config that the user can select. */
export type Subject = { logger: LoggerName } | AppenderId | { repository: true };

interface AppenderIndex {
  named: Map<string, AppenderConfig[]>;
  forwardingTo: Map<AppenderConfig, AppenderConfig[]>;
}

const indexes = new WeakMap<Configuration['appenders'], AppenderIndex>();

/**
 * Indexes the appenders once. The functions below are called for each appender, so searching would take quadratic time.
 */
function indexOf({ appenders }: Configuration): AppenderIndex {
  const known = indexes.get(appenders);
  if (known) return known;
  const index: AppenderIndex = { named: new Map(), forwardingTo: new Map() };
  indexes.set(appenders, index);
  for (const appender of appenders) {
    addTo(index.named, appender.name, appender);
    for (const { target } of appender.refs) if (target) addTo(index.forwardingTo, target, appender);
  }
  return index;
}

export function findAppender(configuration: Configuration, id: AppenderId): AppenderConfig | undefined {
  return indexOf(configuration).named.get(id.appender)?.[id.nth ?? 0];
}

export function idOf(configuration: Configuration, appender: AppenderConfig): Required<AppenderId> {
  return { appender: appender.name, nth: indexOf(configuration).named.get(appender.name)?.indexOf(appender) ?? -1 };
}

/** The logger itself, then each ancestor up to root. */
export function lineage(name: LoggerName): LoggerName[] {
  if (name === null) return [null];
  if (name === '') return ['', null];
  const names: LoggerName[] = [];
  for (let end = name.length; end > 0; end = name.lastIndexOf('.', end - 1)) names.push(name.slice(0, end));
  return [...names, null];
}

/** The appender, and those that forward to it at any distance, the nearest first. */
export function appendersLeadingTo(configuration: Configuration, target: AppenderConfig): Set<AppenderConfig> {
  const ways = new Set([target]);
  // A loop over a set also visits what is added to it meanwhile.
  for (const way of ways) for (const other of indexOf(configuration).forwardingTo.get(way) ?? []) ways.add(other);
  return ways;
}

/** Whether the appender is built, and does something with events other than pass them on. */
export function isWriter({ state, type }: AppenderConfig): boolean {
  return state === 'built' && !hasTrait(type, 'forwards');
}
