import type { Diagnostic } from '../../analysis/rules/diagnostic';
import { applyEdits, positionsIn, type TextEdit } from '../../xml/range';
import type { AppliedFix } from './report';

/** A fault of the XML hides the next one, so a file may need a round for each. */
const MAX_ROUNDS = 500;

interface Repaired {
  text: string;
  fixed: AppliedFix[];
}

/** Edits that only touch count too: two insertions at one place may add the same thing. */
const meet = (a: TextEdit, b: TextEdit): boolean => a.start <= b.end && b.start <= a.end;

const isMalformed = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ code }) => code === 'malformed-xml');

function oneRound(text: string, diagnostics: readonly Diagnostic[]): Repaired {
  const positionOf = positionsIn(text);
  const taken: TextEdit[] = [];
  const fixed: AppliedFix[] = [];
  for (const { code, range, fixes } of diagnostics) {
    const fix = fixes.find(({ safe }) => safe);
    const edits = fix?.edits() ?? [];
    if (!fix || edits.length === 0 || edits.some((edit) => taken.some((other) => meet(edit, other)))) continue;
    taken.push(...edits);
    fixed.push({ code, title: fix.title, line: positionOf(range.start).line });
  }
  return { text: applyEdits(text, taken), fixed };
}

/** Applies safe fixes until none is left. It stops before a round that would go in a circle or break the XML. */
export function applySafeFixes(original: string, check: (text: string) => Diagnostic[]): Repaired {
  const result: Repaired = { text: original, fixed: [] };
  let previous = original;
  let diagnostics = check(original);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { text, fixed } = oneRound(result.text, diagnostics);
    if (text === result.text || text === previous) break;
    const remaining = check(text);
    if (isMalformed(remaining) && !isMalformed(diagnostics)) break;
    [previous, diagnostics, result.text] = [result.text, remaining, text];
    result.fixed.push(...fixed);
  }
  return result;
}
