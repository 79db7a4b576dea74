import type { AppenderConfig } from '../../config/model';

/** One appender before and after. It may have another name, or be on one side only. */
export interface Pair {
  name: string;
  before?: AppenderConfig;
  after?: AppenderConfig;
}

export interface Change {
  /** `undecided`: filters on text differ, so the studio cannot tell which events are affected. */
  kind: 'routing' | 'undecided' | 'appender' | 'format' | 'file' | 'retention' | 'buffering' | 'setting';
  /** A sentence. */
  text: string;
  appender?: string;
  /** Null is root. */
  logger?: string | null;
  /** Levels that are written more often than before, or less. */
  gained?: string[];
  lost?: string[];
}

export interface Diff {
  changes: Change[];
  /** Worth knowing, and no change of what is logged. */
  notes: string[];
}
