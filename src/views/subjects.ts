import { hasTrait } from '../catalog/catalog';
import type { AppenderConfig, Configuration } from '../config/model';
import type { AppenderId, LoggerName } from '../editing/intent';
import { addTo } from '../text/grouping';
import type { Range } from '../xml/range';
import type { Subject, View } from './view-model';

interface AppenderIndex {
  named: Map<string, AppenderConfig[]>;
  forwardingTo: Map<AppenderConfig, AppenderConfig[]>;
}

const indexes = new WeakMap<Configuration['appenders'], AppenderIndex>();

/** The questions below are asked of every appender in turn, so a search for each would take their square. */
function indexOf({ appenders }: Configuration): AppenderIndex {
  let index = indexes.get(appenders);
  if (index) return index;
  indexes.set(appenders, (index = { named: new Map(), forwardingTo: new Map() }));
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
  const names: LoggerName[] = [];
  for (let end = name?.length ?? 0; name !== null && end > 0; end = name.lastIndexOf('.', end - 1)) {
    names.push(name.slice(0, end));
  }
  return name === '' ? ['', null] : [...names, null];
}

export function rangesOf(configuration: Configuration, subject: Subject): Range[] {
  if ('logger' in subject) {
    return configuration.loggers.filter(({ name }) => name === subject.logger).map(({ element }) => element.range);
  }
  const range =
    'appender' in subject ? findAppender(configuration, subject)?.element.range : configuration.section?.startTag;
  return range ? [range] : [];
}

export function extentsOf(configuration: Configuration): View['extents'] {
  const { loggers, appenders } = configuration;
  return [
    ...loggers.map(({ name, element }) => ({ subject: { logger: name }, range: element.range })),
    ...appenders.map((appender) => ({ subject: idOf(configuration, appender), range: appender.element.range })),
  ];
}

export function subjectAt(configuration: Configuration, offset: number): Subject | undefined {
  const holds = (range: Range | undefined): boolean => !!range && range.start <= offset && offset <= range.end;
  const appender = configuration.appenders.find(({ element }) => holds(element.range));
  if (appender) return idOf(configuration, appender);
  const logger = configuration.loggers.find(({ element }) => holds(element.range));
  if (logger) return { logger: logger.name };
  const inRenderer = configuration.renderers.some(({ element }) => holds(element.range));
  return inRenderer || holds(configuration.section?.startTag) ? { repository: true } : undefined;
}

/** The appender, and those that forward to it at any distance, the nearest first. */
export function waysInto(configuration: Configuration, target: AppenderConfig): Set<AppenderConfig> {
  const ways = new Set([target]);
  for (const way of ways) for (const other of indexOf(configuration).forwardingTo.get(way) ?? []) ways.add(other);
  return ways;
}

/** It is built, and does something with events other than pass them on. */
export function isWriter({ state, type }: AppenderConfig): boolean {
  return state === 'built' && !hasTrait(type, 'forwards');
}
