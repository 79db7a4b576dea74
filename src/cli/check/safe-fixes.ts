import { applyEdits, positionsIn, type Diagnostic, type TextEdit } from '../..';
import type { Found } from '../../api/results/check';
import type { AppliedFix } from './report';

/** A fault of the XML hides the next one, so a file may need a round for each. */
const MAX_ROUNDS = 500;

interface Repaired {
  text: string;
  fixed: AppliedFix[];
}

const isMalformed = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ code }) => code === 'malformed-xml');

/** Applies the safe fixes that do not touch one another. */
export function oneRound(text: string, diagnostics: readonly Found[]): Repaired {
  const positionOf = positionsIn(text);
  const taken: TextEdit[] = [];
  // An edit claims the offset of its end too: two insertions at one place may add the same thing.
  const claimed = new Uint8Array(text.length + 1);
  const isClaimed = ({ start, end }: TextEdit): boolean => claimed.subarray(start, end + 1).includes(1);
  const fixed: AppliedFix[] = [];
  for (const { code, range, fixes } of diagnostics) {
    const fix = fixes.find(({ safe }) => safe);
    const edits = fix?.edits() ?? [];
    if (!fix || edits.length === 0 || edits.some(isClaimed)) continue;
    taken.push(...edits);
    for (const { start, end } of edits) claimed.fill(1, start, end + 1);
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
    previous = result.text;
    diagnostics = remaining;
    result.text = text;
    result.fixed.push(...fixed);
  }
  return result;
}
