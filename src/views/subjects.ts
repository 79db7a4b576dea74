import { findAppender, idOf, type Subject } from '../config/lookup';
import type { Configuration } from '../config/model';
import type { Range } from '../xml/range';
import type { View } from './view-model';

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
