import { describeTarget } from '../../catalog/target';
import { findAppender, lineage, type Subject } from '../../config/lookup';
import type { Configuration, LoadedConfig } from '../../config/model';
import { count } from '../../text/phrase';
import type { Change, Diff } from './change';

export interface NamedConfig extends LoadedConfig {
  name: string;
}

/** The changes of one appender, or those of none. A `subject` is what a click selects. */
export interface ChangeGroup {
  appender?: string;
  subject?: Subject;
  changes: (Change & { subject?: Subject })[];
}

export const describeConfig = ({ name, host }: NamedConfig): string => `${name} (${describeTarget(host)})`;

export function verdictOf({ changes }: Diff): string {
  return `${changes.length > 0 ? count(changes.length, 'change') : 'no change'} in behaviour`;
}

export function reportLines(before: NamedConfig, after: NamedConfig, diff: Diff): string[] {
  return [
    `${describeConfig(before)} → ${describeConfig(after)}: ${verdictOf(diff)}`,
    ...diff.changes.map(({ text }) => `- ${text}`),
    ...[...diff.notes, ...diff.assumptions].map((note) => `  ${note}`),
  ];
}

/** Groups the changes by appender. A change gets a subject only if `shown`, the config on screen, has that subject. */
export function groupsOf({ changes }: Diff, shown: Configuration): ChangeGroup[] {
  const loggers = new Set([null, ...shown.loggers.flatMap(({ name }) => lineage(name))]);
  const groups = new Map<string | undefined, ChangeGroup>();
  for (const change of changes) {
    const { appender, logger } = change;
    const id = appender === undefined ? undefined : { appender, nth: 0 };
    const subject = id && findAppender(shown, id) ? id : undefined;
    const group = groups.get(appender) ?? { appender, subject, changes: [] };
    group.changes.push({
      ...change,
      subject: logger !== undefined && loggers.has(logger) ? { logger } : group.subject,
    });
    groups.set(appender, group);
  }
  return [...groups.values()];
}
