import type { Change } from './change';

/** One thing that an appender does, such as the file that it writes to or the format of its lines. */
export interface Aspect {
  kind: Change['kind'];
  /** Two configs differ in this aspect when their keys differ. */
  key: string;
  /** What a sentence shows in place of the key. */
  shown: string;
  /** The value holds a secret, so no sentence may show it. */
  isSecret?: boolean;
  /** The catalog does not know this setting or its default, so adding it or leaving it out is a change too. */
  isForeign?: boolean;
  /** Topics whose change says all that this one would. It is reported only when none of them is. */
  impliedBy?: readonly string[];
  /** For the format: what the appender prints for a sample event. */
  sample?: string;
  /** Describes the change in the appender with this name. */
  sentence(appender: string, before: AspectValue, after: AspectValue): string;
}

export type AspectValue = Pick<Aspect, 'shown' | 'isSecret' | 'sample'>;

/** An aspect whose sentence needs only the two shown values. Its key is the shown value, unless one is given. */
export function plainAspect(
  kind: Change['kind'],
  shown: string,
  sentence: (appender: string, before: string, after: string) => string,
  key = shown,
): Aspect {
  return { kind, key, shown, sentence: (appender, before, after) => sentence(appender, before.shown, after.shown) };
}
