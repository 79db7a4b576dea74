export interface TextRow {
  /** The line's number. A row that continues a long line has none. */
  line?: number;
  text: string;
}

export interface TextRows {
  count: number;
  slice(first: number, end: number): TextRow[];
}

const ROW_LENGTH = 1000;
const CONTROL_PICTURES = 0x2400;

const isLowSurrogate = (code: number): boolean => code >= 0xdc00 && code <= 0xdfff;

function visible(row: string): string {
  return row
    .replace(/\r?\n$/, '')
    .replace(/[^\t -\uffff]/g, (control) => String.fromCharCode(CONTROL_PICTURES + control.charCodeAt(0)));
}

/** A text's lines, long ones in several rows, with control characters made visible. */
export function textRows(text: string): TextRows {
  const starts: number[] = [];
  const lines: number[] = [];
  for (let at = text.startsWith('\ufeff') ? 1 : 0, line = 1; at < text.length; line++) {
    const end = text.indexOf('\n', at) + 1 || text.length;
    do {
      starts.push(at);
      lines.push(line);
      at += ROW_LENGTH;
      if (isLowSurrogate(text.charCodeAt(at))) at++;
      // The line end never gets a row of its own.
    } while (at < end - 2);
    at = end;
  }
  return {
    count: starts.length,
    slice: (first, end) =>
      starts.slice(first, end).map((start, offset) => {
        const row = first + offset;
        const line = lines[row] === lines[row - 1] ? undefined : lines[row];
        return { line, text: visible(text.slice(start, starts[row + 1])) };
      }),
  };
}
