import { positionsIn, type Code, type Diagnostic, type Range, type Severity, type TextEdit } from '../..';
import type { Problem } from '../output';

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

/** A diagnostic as plain data, with its lines and the edits of its fixes worked out. */
export interface PlacedProblem {
  code: Code;
  severity: Severity;
  message: string;
  span: Span;
  fixes: PlannedFix[];
}

export type Found = Pick<Diagnostic, 'code' | 'severity' | 'message' | 'range' | 'fixes'>;

/** Edits are costly to work out, so without `allFixes` only the safe fixes are kept. */
export function placerFor(text: string, allFixes: boolean): (found: Found) => PlacedProblem {
  const positionOf = positionsIn(text);
  function spanOf({ start, end }: Range): Span {
    const [first, last] = [positionOf(start), positionOf(end)];
    return { line: first.line, column: first.column, endLine: last.line, endColumn: last.column };
  }
  return ({ code, severity, message, range, fixes }) => ({
    code,
    severity,
    message,
    span: spanOf(range),
    fixes: fixes
      .filter(({ safe }) => allFixes || safe)
      .map((fix) => ({
        title: fix.title,
        safe: fix.safe === true,
        edits: fix.edits().map((edit) => ({ start: edit.start, end: edit.end, text: edit.text, span: spanOf(edit) })),
      }))
      .filter(({ edits }) => edits.length > 0),
  });
}

export function problemResult(file: string, { code, severity, message, span, fixes }: PlacedProblem): Problem {
  return {
    file,
    code,
    severity,
    message,
    ...span,
    fixes: fixes.map(({ title, safe, edits }) => ({
      title,
      safe,
      edits: edits.map(({ start, end, text }) => ({ start, end, text })),
    })),
  };
}
