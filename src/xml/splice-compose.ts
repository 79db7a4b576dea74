import type { Range, TextEdit } from './range';

/** A stretch of the original text, or new text. */
type Piece = Range | string;

/** Returns the pieces that make up the characters from `from` to `to` of the edited text. */
function slicePieces(pieces: readonly Piece[], from: number, to: number): Piece[] {
  const result: Piece[] = [];
  let offset = 0;
  for (const piece of pieces) {
    const length = typeof piece === 'string' ? piece.length : piece.end - piece.start;
    const start = Math.max(from - offset, 0);
    const end = Math.min(to - offset, length);
    offset += length;
    if (start >= end) continue;
    result.push(
      typeof piece === 'string' ? piece.slice(start, end) : { start: piece.start + start, end: piece.start + end },
    );
  }
  return result;
}

function applyToPieces(pieces: readonly Piece[], edits: readonly TextEdit[]): Piece[] {
  const result: Piece[] = [];
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result.push(...slicePieces(pieces, copied, edit.start), edit.text);
    copied = edit.end;
  }
  return [...result, ...slicePieces(pieces, copied, Infinity)];
}

/**
 * Merges rounds of edits, each made on the result of the round before, into edits of the original text, which has
 * `length` characters. The merged edits are in order, and no two of them touch.
 */
export function composeEdits(length: number, rounds: readonly (readonly TextEdit[])[]): TextEdit[] {
  const pieces = rounds.reduce<Piece[]>(applyToPieces, [{ start: 0, end: length }]);
  const edits: TextEdit[] = [];
  let start = 0;
  let text = '';
  for (const piece of [...pieces, { start: length, end: length }]) {
    if (typeof piece === 'string') {
      text += piece;
      continue;
    }
    if (text || piece.start > start) edits.push({ start, end: piece.start, text });
    start = piece.end;
    text = '';
  }
  return edits;
}
