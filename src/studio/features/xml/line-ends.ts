import type { Position, TextEdit } from '../../../xml/range';

// Monaco holds the text with LF alone. The document keeps each line's own end, and only lines and columns cross over.

const LINE_END = /\r\n?|\n/g;

export function withLf(text: string): string {
  return text.replace(LINE_END, '\n');
}

export function describeLineEnds(text: string): string {
  const kinds = [...new Set(text.match(LINE_END))].map((end) => end.replace('\r', 'CR').replace('\n', 'LF'));
  return kinds.sort().join(' + ') || 'LF';
}

/** Returns a function from a line and a column to an offset. It is the inverse of `positionsIn`. */
export function offsetsIn(text: string): (position: Position) => number {
  const starts = [0, ...Array.from(text.matchAll(LINE_END), (end) => end.index + end[0].length)];
  return ({ line, column }) => Math.min((starts[line - 1] ?? text.length) + column - 1, text.length);
}

export interface EditorChange {
  from: Position;
  to: Position;
  text: string;
}

/** A new line ends like the line that it is typed in; on the last line, like the first. */
export function editsFor(text: string, changes: EditorChange[]): TextEdit[] {
  const offsetOf = offsetsIn(text);
  const endAfter = (offset: number): string | undefined => /\r\n?|\n/.exec(text.slice(offset))?.[0];
  return changes.map((change) => {
    const start = offsetOf(change.from);
    const lineEnd = endAfter(start) ?? endAfter(0) ?? '\n';
    return { start, end: offsetOf(change.to), text: change.text.replace(LINE_END, lineEnd) };
  });
}

const isLowSurrogate = (text: string, index: number): boolean => (text.charCodeAt(index) & 0xfc00) === 0xdc00;

/** Finds the shortest single edit that turns `before` into `after` without splitting a character. */
export function differenceOf(before: string, after: string): TextEdit {
  const shared = Math.min(before.length, after.length);
  let start = 0;
  while (start < shared && before[start] === after[start]) start++;
  if (start > 0 && isLowSurrogate(before, start)) start--;
  let tail = 0;
  while (tail < shared - start && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (tail > 0 && isLowSurrogate(before, before.length - tail)) tail--;
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) };
}
