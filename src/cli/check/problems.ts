import type { Diagnostic } from '../..';
import { placerFor, type Found } from '../../api/results/check';
import { excerptOf } from './excerpt';
import type { Problem } from './report';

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
  const place = placerFor(text, allFixes);
  return diagnostics.map((found) => ({ ...place(found), excerpt: excerptOf(text, found.range) }));
}
