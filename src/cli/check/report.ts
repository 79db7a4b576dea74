import type { Code, Severity } from '../..';
import type { PlacedProblem } from '../../api/results/check';

/** A line of the source that is safe to print, and the marker to print under it. */
export interface Excerpt {
  source: string;
  marker: string;
}

/** A diagnostic as plain data, which can leave the engine's thread. */
export interface Problem extends PlacedProblem {
  excerpt: Excerpt;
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
