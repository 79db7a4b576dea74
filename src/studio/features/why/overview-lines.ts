import type { Tone } from '../../../analysis/routing/event-result';
import { listed } from '../../../text/listed';
import { count, named, phrase, type Phrase } from '../../../text/phrase';
import type { AppenderCard, LoggerNode, StepSeries, View } from '../../../views/view-model';
import { allLoggers } from '../../store/subjects';

const MAX_NAMES = 4;

/** What an appender's status means, said of one appender and of several. */
const STATUSES: Record<NonNullable<AppenderCard['status']>, [string, string]> = {
  'not loaded': ['could not be loaded', 'could not be loaded'],
  'name taken': ['is declared twice, and only the first counts', 'are declared twice, and only the first counts'],
  'not attached': ['is attached to no logger', 'are attached to no logger'],
  'not simulated': ['is not simulated', 'are not simulated'],
};

function someOf(items: Phrase[]): Phrase {
  const rest = items.length - MAX_NAMES;
  return listed(rest > 1 ? [...items.slice(0, MAX_NAMES), [`${rest} more`]] : items, 'and');
}

/** Says one thing about all the items, or nothing when there are none. */
function sentenceOn(items: Phrase[], ofOne: string, ofSeveral: string): Phrase[] {
  return items.length === 0 ? [] : [phrase`${someOf(items)} ${items.length === 1 ? ofOne : ofSeveral}.`];
}

const namesOf = (names: (string | null)[]): Phrase[] => [...new Set(names)].map((name) => [named(name)]);

function loggerLines(root: LoggerNode): Phrase[] {
  const others = allLoggers(root).slice(1);
  const deed =
    root.appenders.length > 0 ? phrase`hands events to ${someOf(namesOf(root.appenders))}` : 'has no appender';
  const withLevel = others.filter(({ inheritedFrom }) => inheritedFrom === undefined);
  const namesWhere = (test: (logger: LoggerNode) => boolean): Phrase[] =>
    namesOf(others.filter(test).map(({ name }) => name));
  return [
    phrase`${named(null)} is at ${root.level.name}, and ${deed}.`,
    ...sentenceOn(
      withLevel.map(({ name, level }) => phrase`${named(name)} (${level.name})`),
      'has a level of its own',
      'have levels of their own',
    ),
    ...sentenceOn(
      namesWhere(({ appenders }) => appenders.length > 0),
      'has appenders of its own',
      'have appenders of their own',
    ),
    ...sentenceOn(
      namesWhere(({ additive }) => !additive),
      'is not additive, so its events go no further up',
      'are not additive, so their events go no further up',
    ),
  ];
}

function eventLines(steps: StepSeries[]): Phrase[] {
  const totalOf = (...tones: Tone[]): number =>
    steps.reduce((sum, row) => sum + (row.kind === 'event' && tones.includes(row.tone) ? row.count : 0), 0);
  const parts = Object.entries({
    'taken by an appender': totalOf('good', 'neutral'),
    'filtered out': totalOf('filtered'),
    'lost to a fault': totalOf('bad'),
  }).flatMap(([fate, total]) => (total > 0 ? [[`${total} ${total === 1 ? 'is' : 'are'} ${fate}`]] : []));
  const all = count(totalOf('good', 'neutral', 'filtered', 'bad'), 'event');
  return parts.length === 0 ? [] : [phrase`Of the ${all} listed, ${listed(parts, 'and')}.`];
}

/** Describes the config as a whole. It reads only what the page already has, so typing costs the worker nothing more. */
export function overviewLines(view: Pick<View, 'root' | 'appenders' | 'threshold' | 'steps'>): Phrase[] {
  const { root, appenders, threshold, steps } = view;
  return [
    ...(threshold === 'ALL' ? [] : [phrase`The repository’s threshold, ${threshold}, applies to every logger.`]),
    ...loggerLines(root),
    ...Object.entries(STATUSES).flatMap(([wanted, words]) =>
      sentenceOn(namesOf(appenders.flatMap(({ id, status }) => (status === wanted ? id.appender : []))), ...words),
    ),
    ...eventLines(steps),
  ];
}
