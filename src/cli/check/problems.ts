import { positionsIn, type Diagnostic, type Range } from '../..';
import { excerptOf } from './excerpt';
import type { Problem, Span } from './report';

export type Found = Pick<Diagnostic, 'code' | 'severity' | 'message' | 'range' | 'fixes'>;

/** A problem of a file around a config, which only the command's own thread can open. It is plain data. */
export interface ForeignProblem extends Pick<Problem, 'code' | 'severity' | 'message'> {
  /** The path from the root of the surroundings. */
  file: string;
  at: NonNullable<Diagnostic['elsewhere']>['at'];
  fixes: { title: string; safe?: boolean; edits: ReturnType<Diagnostic['fixes'][number]['edits']> }[];
}

export function foreignProblemsOf(diagnostics: readonly Diagnostic[]): ForeignProblem[] {
  return diagnostics.flatMap(({ code, severity, message, elsewhere }) => {
    if (!elsewhere) return [];
    const fixes = (elsewhere.fixes ?? []).map((fix) => ({ title: fix.title, safe: fix.safe, edits: fix.edits() }));
    return { code, severity, message, file: elsewhere.file, at: elsewhere.at, fixes };
  });
}

export function problemsOf(text: string, diagnostics: readonly Found[], allFixes: boolean): Problem[] {
  const positionOf = positionsIn(text);
  function spanOf({ start, end }: Range): Span {
    const last = positionOf(end);
    return { ...positionOf(start), endLine: last.line, endColumn: last.column };
  }
  return diagnostics.map(({ code, severity, message, range, fixes }) => ({
    code,
    severity,
    message,
    span: spanOf(range),
    excerpt: excerptOf(text, range),
    fixes: fixes
      .filter(({ safe }) => allFixes || safe)
      .map((fix) => ({
        title: fix.title,
        safe: fix.safe === true,
        edits: fix.edits().map((edit) => ({ ...edit, span: spanOf(edit) })),
      }))
      .filter(({ edits }) => edits.length > 0),
  }));
}
