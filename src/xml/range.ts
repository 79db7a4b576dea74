import { lastIndexAtMost } from './sorted';

/** UTF-16 offsets in the decoded text without its byte-order mark. The end is exclusive. */
export interface Range {
  start: number;
  end: number;
}

/** Replaces a range with text. An empty range inserts, and empty text deletes. */
export interface TextEdit extends Range {
  text: string;
}

/** A line and a column, both counted from 1. */
export interface Position {
  line: number;
  column: number;
}

/**
 * Every edit refers to the original text. Edits may come in any order and may touch, but must not overlap.
 * Insertions at one offset keep their order, and go before a replacement that starts there.
 */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < copied || edit.end < edit.start || edit.end > text.length) {
      throw new RangeError(`The edit at ${edit.start}-${edit.end} overlaps another or lies outside the text.`);
    }
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

/** Returns a function from an offset to its line and column. CRLF, LF and a lone CR each end a line. */
export function positionsIn(text: string): (offset: number) => Position {
  const lineStarts = [0];
  for (const lineEnd of text.matchAll(/\r\n?|\n/g)) lineStarts.push(lineEnd.index + lineEnd[0].length);
  return (offset) => {
    const index = lastIndexAtMost(lineStarts, offset, (start) => start);
    return { line: index + 1, column: offset - (lineStarts[index] ?? 0) + 1 };
  };
}

/** A range, with the line and column at which it starts. */
export interface Place extends Range, Position {
  /** The path of the transform that the place lies in. It is absent in the config itself. */
  file?: string;
}

export function placesIn(text: string): (range: Range | undefined) => Place | undefined {
  const positionOf = positionsIn(text);
  return (range) => range && { start: range.start, end: range.end, ...positionOf(range.start) };
}

export const encloses = (outer: Range, inner: Range): boolean => outer.start <= inner.start && inner.end <= outer.end;
