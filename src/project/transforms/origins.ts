import { encloses, type Range, type TextEdit } from '../../xml/range';
import { lastIndexAtMost } from '../../xml/sorted';
import type { Source, TextOrigin } from './model';

/** A piece of text with the place that it came from. */
export interface Piece {
  text: string;
  source: Source;
  isCopy: boolean;
}

/** Replaces a range of the text that the pieces make up. */
export interface TracedEdit extends Range {
  pieces: Piece[];
}

export const textOf = (pieces: readonly Piece[]): string => pieces.map(({ text }) => text).join('');

function partOf(piece: Piece, from: number, to: number): Piece {
  const { start } = piece.source.range;
  const range = piece.isCopy ? { start: start + from, end: start + to } : piece.source.range;
  return { ...piece, text: piece.text.slice(from, to), source: { ...piece.source, range } };
}

/** An edit that lies inside an earlier one is dropped, as when an element and its child are both removed. */
export function editPieces(pieces: readonly Piece[], edits: readonly TracedEdit[]): Piece[] {
  const result: Piece[] = [];
  let index = 0;
  let pieceStart = 0;
  let done = 0;
  function advance(to: number, isKept: boolean): void {
    for (let piece = pieces[index]; piece && done < to; piece = pieces[index]) {
      const pieceEnd = pieceStart + piece.text.length;
      const end = Math.min(to, pieceEnd);
      if (isKept) result.push(partOf(piece, done - pieceStart, end - pieceStart));
      done = end;
      if (end === pieceEnd) [index, pieceStart] = [index + 1, pieceEnd];
    }
  }
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    const isInside = edit.start < done;
    advance(edit.start, true);
    if (!isInside) for (const piece of edit.pieces) result.push(piece);
    advance(edit.end, false);
  }
  advance(Infinity, true);
  return result.filter(({ text }) => text !== '');
}

export function originsOf(pieces: readonly Piece[]): TextOrigin[] {
  let end = 0;
  return pieces.map(({ text, source, isCopy }) => ({ start: end, end: (end += text.length), source, isCopy }));
}

/** Where a range of the result came from. Of a range with several sources, it is the one in which the range starts. */
export function sourceOf(origins: readonly TextOrigin[], range: Range): Source {
  const at = (offset: number): TextOrigin | undefined =>
    origins[lastIndexAtMost(origins, offset, ({ start }) => start)];
  const first = at(range.start);
  if (!first) return { range };
  if (!first.isCopy) return first.source;
  const traced = (origin: TextOrigin, offset: number): number =>
    Math.min(origin.source.range.start + offset - origin.start, origin.source.range.end);
  const start = traced(first, range.start);
  const last = at(Math.max(range.start, range.end - 1)) ?? first;
  const goesOn = last.isCopy && last.source.transform === first.source.transform && traced(last, range.end) >= start;
  return { ...first.source, range: { start, end: traced(goesOn ? last : first, range.end) } };
}

/** Each transform that wrote a part of a range, with its first place there. */
export function transformsWithin(origins: readonly TextOrigin[], range: Range): Source[] {
  const inside = origins.filter(({ start, end }) => start < range.end && range.start < end);
  const written = inside.map(({ source }) => source).filter(({ transform }) => transform !== undefined);
  return written.filter((one, index) => written.findIndex(({ transform }) => transform === one.transform) === index);
}

/** Moves edits of the result to a transform, or else to the base file. There are none unless all that they change was copied from there. */
export function editsInSource(
  origins: readonly TextOrigin[],
  edits: readonly TextEdit[],
  transform?: number,
): TextEdit[] | undefined {
  const moved: TextEdit[] = [];
  for (const edit of edits) {
    const origin = origins.find((one) => one.isCopy && one.source.transform === transform && encloses(one, edit));
    if (!origin) return undefined;
    const shift = origin.source.range.start - origin.start;
    moved.push({ start: edit.start + shift, end: edit.end + shift, text: edit.text });
  }
  return moved;
}
