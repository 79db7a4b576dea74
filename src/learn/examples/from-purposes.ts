import type { Starter } from '../../catalog/schema';
import type { Answers, NewAppender, Parts, PurposeId } from '../../editing/purposes/purpose';
import { PURPOSES } from '../../editing/purposes/purposes';
import { config, element, logger, loggerApart, root } from '../markup';

function settingXml({ name, type, value, children = [] }: Starter): string {
  return element(name, { ...(type && { type }), ...(value && { value }) }, ...children.map(settingXml));
}

export function appenderXml({ name, type, settings }: NewAppender): string {
  return element('appender', { name, type }, ...settings.map(settingXml));
}

/** What Add makes of a purpose. A question with no answer takes its default. */
export function partsOf(id: PurposeId, answers: Answers = {}): Parts {
  const { questions, parts } = PURPOSES[id];
  const answer = (name: string): string =>
    answers[name] ?? questions.find((question) => question.name === name)?.default ?? '';
  return parts(answer, { runtime: 'net' });
}

const namesIn = ({ appenders }: Parts): string[] => appenders.map(({ name }) => name);

function loggerXml(parts: Parts): string[] {
  if (!parts.logger) return [];
  const { name, level, isApart } = parts.logger;
  return [(isApart ? loggerApart : logger)(name, level, ...namesIn(parts))];
}

/** A whole config that serves the purposes, with root at a level. */
export function configFor(rootLevel: string, ...purposes: Parts[]): string {
  return config(
    ...purposes.flatMap(({ appenders }) => appenders.map(appenderXml)),
    root(rootLevel, ...purposes.filter((parts) => !parts.logger).flatMap(namesIn)),
    ...purposes.flatMap(loggerXml),
  );
}
