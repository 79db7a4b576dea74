import type { AppenderConfig } from '../../config/model';

/** One appender before and after. It may have been renamed, or be in only one of the two configs. */
export interface Pair {
  name: string;
  before?: AppenderConfig;
  after?: AppenderConfig;
}

export interface Change {
  /** `undecided`: filters on text differ, so the studio cannot tell which events are affected. */
  kind: 'routing' | 'undecided' | 'appender' | 'format' | 'file' | 'retention' | 'buffering' | 'setting';
  /** The change, as a sentence. */
  text: string;
  appender?: string;
  /** The logger concerned, where null is root. */
  logger?: string | null;
  /** The levels that are written more often than before. */
  gained?: string[];
  /** The levels that are written less often than before. */
  lost?: string[];
}

export interface Diff {
  changes: Change[];
  /** Differences that are worth knowing, but do not change what is logged. */
  notes: string[];
}
