import type { Behaviour } from '../../catalog/behaviours/behaviours';
import type { AppenderConfig } from '../../config/model';
import type { Weight } from '../upgrade/answer';

/** One appender before and after. It may have been renamed, or be in only one of the two configs. */
export interface Pair {
  name: string;
  before?: AppenderConfig;
  after?: AppenderConfig;
}

/** The name under which an appender of either config is reported. It is undefined for one that does not write. */
export function pairNamesOf(pairs: readonly Pair[]): Map<AppenderConfig | undefined, string> {
  return new Map(
    pairs.flatMap(({ name, before, after }) => [before, after].flatMap((one) => (one ? [[one, name] as const] : []))),
  );
}

export interface Change {
  /**
   * `undecided`: the configs differ in something whose effect the studio cannot tell, such as filters on text.
   * `release`: the two builds of log4net differ in something that the config can meet.
   */
  kind: 'routing' | 'undecided' | 'appender' | 'format' | 'file' | 'retention' | 'buffering' | 'setting' | 'release';
  /** The change, as a sentence. */
  text: string;
  appender?: string;
  /** The logger concerned, where null is root. */
  logger?: string | null;
  /** The levels that are written more often than before. */
  gained?: string[];
  /** The levels that are written less often than before. */
  lost?: string[];
  /** How much a `release` change matters to this config. */
  weight?: Weight;
  /** The row of the table of behaviours that a `release` change is about. */
  behaviour?: Behaviour;
  /** All the appenders that can meet a `release` change. */
  appenders?: string[];
}

export interface Diff {
  changes: Change[];
  /** Differences that are worth knowing, but do not change what is logged. */
  notes: string[];
  /** What "no change" takes for granted, as sentences. It is empty when there are changes. */
  assumptions: string[];
}
