import type { Position, TextEdit } from '../../../xml/range';

// Monaco holds the text with LF alone. The document keeps each line's own end, and only lines and columns cross over.

const LINE_END = /\r\n?|\n/g;

export function withLf(text: string): string {
  return text.replace(LINE_END, '\n');
}

const KINDS = { CR: /\r(?!\n)/, CRLF: /\r\n/, LF: /(?<!\r)\n/ };

export function describeLineEnds(text: string): string {
  if (!text.includes('\r')) return 'LF';
  const found = Object.entries(KINDS).filter(([, end]) => end.test(text));
  return found.map(([name]) => name).join(' + ');
}

/** Returns a function from a line and a column to an offset. It is the inverse of `positionsIn`. */
export function offsetsIn(text: string): (position: Position) => number {
  const ends = new RegExp(LINE_END);
  const starts = [0];
  return ({ line, column }) => {
    // This runs for each key, so the text is searched only as far as it must be.
    while (starts.length < line)
      starts.push(starts.at(-1) !== text.length && ends.test(text) ? ends.lastIndex : text.length);
    return Math.min((starts[line - 1] ?? text.length) + column - 1, text.length);
  };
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
