import type { Code, Severity, TextEdit } from '../..';

/** From 1, in UTF-16 units. The end is exclusive. */
export interface Span {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface PlannedFix {
  title: string;
  safe: boolean;
  /** Never empty. */
  edits: (TextEdit & { span: Span })[];
}

/** A line of the source that is safe to print, and the marker to print under it. */
export interface Excerpt {
  source: string;
  marker: string;
}

/** A diagnostic as plain data, which can leave the engine's thread. */
export interface Problem {
  code: Code;
  severity: Severity;
  message: string;
  span: Span;
  excerpt: Excerpt;
  fixes: PlannedFix[];
}

export interface AppliedFix {
  code: Code;
  title: string;
  /** In the text as it was when the fix was made. */
  line: number;
}

export interface FileReport {
  file: string;
  /** Those that remain after `fixed`. */
  problems: Problem[];
  fixed: AppliedFix[];
}

export interface Report {
  files: FileReport[];
  /** Why a file could not be read, checked or saved, one sentence for each. */
  failures: string[];
}

export function countOf({ files }: Report, severity: Severity): number {
  return files.flatMap(({ problems }) => problems).filter((problem) => problem.severity === severity).length;
}
