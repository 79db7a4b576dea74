import type { AppenderConfig, Configuration } from '../config/model';
import type { AppenderId, LoggerName } from '../editing/intent';
import type { Range } from '../xml/range';
import type { Subject, View } from './view-model';

export function findAppender({ appenders }: Configuration, id: AppenderId): AppenderConfig | undefined {
  return appenders.filter(({ name }) => name === id.appender)[id.nth ?? 0];
}

export function idOf({ appenders }: Configuration, appender: AppenderConfig): Required<AppenderId> {
  return { appender: appender.name, nth: appenders.filter(({ name }) => name === appender.name).indexOf(appender) };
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
export function waysInto({ appenders }: Configuration, target: AppenderConfig): Set<AppenderConfig> {
  const ways = new Set([target]);
  for (const way of ways)
    for (const other of appenders) if (other.refs.some((ref) => ref.target === way)) ways.add(other);
  return ways;
}

/** It is built, and does something with events other than pass them on. */
export function isWriter({ state, type }: AppenderConfig): boolean {
  return state === 'built' && !type?.traits?.includes('forwards');
}
