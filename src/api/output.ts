// What the functions give, and the command prints with --json. A later release may add fields, codes and kinds.

/** Replaces a part of the config. Offsets count UTF-16 units from 0, without a byte-order mark. The end is exclusive. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export interface Fix {
  title: string;
  /** `check --fix` would apply it. */
  safe: boolean;
  /** They do not overlap, and all refer to the text that was checked. */
  edits: Edit[];
}

/** A mistake in a config. Lines and columns count from 1, and the end is exclusive. */
export interface Problem {
  file: string;
  /** The rule that found it, such as "unknown-level". */
  code: string;
  severity: 'error' | 'warning' | 'hint';
  message: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  fixes: Fix[];
}

export interface Caveats {
  /** What the result rests on or leaves out, such as a release that was not recorded. It is absent if there is none. */
  caveats?: string[];
}

/** What became of one expectation. Its numbers count from 0. */
export interface ExpectationResult {
  step: number;
  index: number;
  appender: string;
  passed: boolean;
  /** The first event that fails it, or else the step's first. */
  event?: number;
  message: string;
}

/** All that log4net writes in a run. */
export interface RunResult extends Caveats {
  stdout: string;
  stderr: string;
  trace: string;
  /** By full path. A file that is not UTF-8 is given as Base64. */
  files: Record<string, string | { base64: string }>;
  mail: { appender: string; to: string; from: string; subject: string; body: string }[];
  rows: { appender: string; commandText: string; parameters: Record<string, string | null> }[];
  datagrams: { appender: string; text: string }[];
  /** What the other types of appender hand over. */
  sent: { appender: string; text: string }[];
  /** The errors that log4net would report with internal debugging on. */
  errors: string[];
  /** It is absent if the scenario expects nothing. */
  expectations?: ExpectationResult[];
}

/** One sentence of the account of an event. */
export interface ExplainStep {
  mark: 'pass' | 'stop' | 'up' | 'hold' | 'end' | 'aside';
  depth: number;
  text: string;
  /** The line of the config that decides this step. */
  line?: number;
}

/** A way to get an event to an appender. */
export interface Remedy {
  /** What to do, as sentences. */
  steps: string[];
  edits: Edit[];
  /** All that then changes in who logs what, and where. */
  effects: string[];
  /** The first step lies outside the config, so `edits` does not make it. */
  startsByHand?: boolean;
}

/** Where one event goes, and why. */
export interface ExplainResult extends Caveats {
  headline: string;
  steps: ExplainStep[];
  /** What each appender writes for the event, without headers and footers. */
  written: { appender: string; text: string }[];
  /** It is absent without `whyNot`, and empty if the event gets there already or no small edit helps. */
  remedies?: Remedy[];
}

export interface Change {
  /** `undecided`: the configs differ in something whose effect the studio cannot tell. */
  kind: 'routing' | 'undecided' | 'appender' | 'format' | 'file' | 'retention' | 'buffering' | 'setting' | 'release';
  /** The change, as a sentence. */
  text: string;
  appender?: string;
  /** The root logger is null. */
  logger?: string | null;
  /** The levels that are written more often than before. */
  gained?: string[];
  /** The levels that are written less often than before. */
  lost?: string[];
  /** A `release` change is `major` if it loses or moves logs, and `minor` if it changes their text. */
  weight?: 'major' | 'minor' | 'rare';
  /** The appenders that can meet a `release` change. */
  appenders?: string[];
}

/** What changes in who logs what, and where. */
export interface DiffResult extends Caveats {
  changes: Change[];
  /** Differences that do not change what is logged. */
  notes: string[];
  /** What "no change" takes for granted. It is empty when there are changes. */
  assumptions: string[];
}
