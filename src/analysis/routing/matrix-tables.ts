import type { Matrix } from './matrix';

function gridOf({ appenders, rows }: Matrix, nothing: string): string[][] {
  const body = rows.map(({ label, cells }) => [
    label,
    ...cells.map((bands) => bands.map(({ text }) => text).join('; ') || nothing),
  ]);
  return [['Logger', ...appenders], ...body];
}

export function asMarkdown(matrix: Matrix): string {
  const escape = (text: string): string => text.replace(/[\\`*_[\]<>|&~$!]/g, '\\$&').replace(/[\r\n]+/g, ' ');
  const [head = [], ...body] = gridOf(matrix, '–').map((row) => row.map(escape));
  return [head, head.map(() => '---'), ...body].map((row) => `| ${row.join(' | ')} |\n`).join('');
}

/** Writes CSV as RFC 4180 has it. A name that a spreadsheet would take for a formula gets a leading apostrophe. */
export function asCsv(matrix: Matrix): string {
  const field = (given: string): string => {
    const text = /^\s*[=+\-@]|^[\t\r]/.test(given) ? `'${given}` : given;
    return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return gridOf(matrix, '')
    .map((row) => `${row.map(field).join(',')}\r\n`)
    .join('');
}
