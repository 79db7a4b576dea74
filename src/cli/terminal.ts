import { causeOf, codeOf, STATUS, type Outcome } from './outcome';

/** Control characters but the tab, and the marks that reorder what is shown. */
const UNPRINTABLE = /[^\P{Cc}\t]|[\u202a-\u202e\u2066-\u2069]/gu;

/** One line that cannot drive a terminal: what could is spelled out, as in `\x1b`. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    return code > 0xff ? `\\u${code.toString(16)}` : `\\x${code.toString(16).padStart(2, '0')}`;
  });
}

export function complain(message: string): void {
  process.stderr.write(`log4net-studio: ${printable(message)}\n`);
}

export function finish({ status, output, notes, complaint }: Outcome): void {
  process.exitCode = status;
  if (output) process.stdout.write(output);
  notes?.forEach(complain);
  if (complaint) complain(complaint);
}

export function wantsColour(): boolean {
  return process.stdout.isTTY && process.stdout.hasColors();
}

/** A reader that has seen enough, such as `head`, is no error. */
export function guardStreams(): void {
  process.stdout.on('error', (error) => {
    if (codeOf(error) === 'EPIPE') return;
    complain(`Cannot write the output: ${causeOf(error)}.`);
    process.exitCode = STATUS.refused;
  });
  // There is nowhere left to report this.
  process.stderr.on('error', () => undefined);
}

export const asLines = (lines: readonly string[]): string => lines.map((line) => `${printable(line)}\n`).join('');

/** Sets the blocks that have lines apart by empty lines. */
export const asBlocks = (blocks: readonly string[][]): string =>
  blocks
    .filter((lines) => lines.length > 0)
    .map(asLines)
    .join('\n');

export const asJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;
