import { describeTarget } from '../../catalog/target';
import { findAppender, lineage, type Subject } from '../../config/lookup';
import type { Configuration, LoadedConfig } from '../../config/model';
import { count } from '../../text/phrase';
import type { Weight } from '../upgrade/answer';
import type { Change, Diff } from './change';

export interface NamedConfig extends LoadedConfig {
  name: string;
}

/** The changes of one appender, of none, or of one weight. A `subject` is what a click selects. */
export interface ChangeGroup {
  /** The title of a group by weight. */
  heading?: string;
  isFolded?: boolean;
  appender?: string;
  subject?: Subject;
  changes: (Change & { subject?: Subject })[];
}

export const describeConfig = ({ name, host }: NamedConfig): string => `${name} (${describeTarget(host)})`;

const isRare = ({ weight }: Change): boolean => weight === 'rare';

export function verdictOf({ changes }: Diff): string {
  const rare = changes.filter(isRare).length;
  const usual = changes.length - rare;
  if (usual === 0 && rare > 0) return `${count(rare, 'change')} in behaviour, only in rare cases`;
  const more = rare > 0 ? `, and ${rare} more in rare cases` : '';
  return `${usual > 0 ? count(usual, 'change') : 'no change'} in behaviour${more}`;
}

/** With `foldsRare`, the changes in rare cases are only counted, unless there are no others. */
export function reportLines(before: NamedConfig, after: NamedConfig, diff: Diff, foldsRare = false): string[] {
  const item = ({ text }: Change): string => `- ${text}`;
  const usual = diff.changes.filter((change) => !isRare(change)).map(item);
  const rare = diff.changes.filter(isRare).map(item);
  const hasBoth = usual.length > 0 && rare.length > 0;
  const rest = foldsRare ? ['  --all lists the rare cases too.'] : ['In rare cases:', ...rare];
  return [
    `${describeConfig(before)} → ${describeConfig(after)}: ${verdictOf(diff)}`,
    ...usual,
    ...(hasBoth ? rest : rare),
    ...[...diff.notes, ...diff.assumptions].map((note) => `  ${note}`),
  ];
}

const HEADINGS: Record<Weight, string> = {
  major: 'Which logs are kept, and where',
  minor: 'What is written',
  rare: 'In rare cases',
};

/**
 * Groups the changes by appender, and those of the release by their weight. A change gets a subject only if `shown`, the
 * config on screen, has that subject.
 */
export function groupsOf({ changes }: Diff, shown: Configuration): ChangeGroup[] {
  const loggers = new Set([null, ...shown.loggers.flatMap(({ name }) => lineage(name))]);
  const groups = new Map<string, ChangeGroup>();
  for (const change of changes) {
    const { appender, logger, weight } = change;
    const id = appender === undefined ? undefined : { appender, nth: 0 };
    const subject = id && findAppender(shown, id) ? id : undefined;
    const key = weight ?? JSON.stringify([appender]);
    const head = weight ? { heading: HEADINGS[weight], isFolded: isRare(change) } : { appender, subject };
    const group = groups.get(key) ?? { ...head, changes: [] };
    group.changes.push({ ...change, subject: logger !== undefined && loggers.has(logger) ? { logger } : subject });
    groups.set(key, group);
  }
  return [...groups.values()];
}
