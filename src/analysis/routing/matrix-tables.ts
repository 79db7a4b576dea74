import type { Band, Matrix } from './matrix';

/** A cell in words. `nothing` stands for a cell that no event gets through. */
function cellText(bands: readonly Band[], remark: string | undefined, nothing: string): string {
  const levels = bands.map(({ text }) => text).join('; ');
  return levels && remark ? `${levels} (${remark})` : levels || (remark ?? nothing);
}

function gridOf({ appenders, notes, rows }: Matrix, nothing: string): string[][] {
  const body = rows.map(({ label, cells, remarks }) => [
    label,
    ...cells.map((bands, column) => cellText(bands, remarks[column], nothing)),
  ]);
  const heads = appenders.map((name, column) => (notes[column] ? `${name} (${notes[column]})` : name));
  return [['Logger', ...heads], ...body];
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
