import type { AppenderConfig } from '../../config/model';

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
  /** `undecided`: the configs differ in something whose effect the studio cannot tell, such as filters on text. */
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
  /** What "no change" takes for granted, as sentences. It is empty when there are changes. */
  assumptions: string[];
}
