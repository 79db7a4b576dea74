import type { HostLookup } from '../config/model';
import type { Range, TextEdit } from '../xml/range';
import type { Code, Severity } from './codes';

export interface Fix {
  title: string;
  /** The one right answer, which `check --fix` applies unasked. */
  safe?: boolean;
  /** Worked out on demand. None when the edit turns out not to be possible. */
  edits(): TextEdit[];
}

export interface Diagnostic {
  code: Code;
  severity: Severity;
  /** What will happen, and then what to do. */
  message: string;
  /** The few characters at fault. */
  range: Range;
  fixes: Fix[];
  /** A value that the host lacks, for which the user may give a test value. */
  lookup?: HostLookup;
}

/** What a rule gives. The severity defaults to the code's own; a fix that does not apply may be left as undefined. */
export type Finding = Omit<Diagnostic, 'severity' | 'fixes'> & {
  severity?: Severity;
  fixes?: (Fix | undefined | false)[];
};

/** What to add to one of log4net's own complaints. A `message` replaces the complaint. */
export type Advice = { advice?: string } & Partial<Pick<Finding, 'message' | 'fixes' | 'range' | 'lookup'>>;
