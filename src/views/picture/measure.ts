export interface Font {
  size: number;
  isBold?: boolean;
  isCode?: boolean;
}

/**
 * A picture brings no font, and the core can measure none. So these widths, in ems, are generous enough for Verdana and
 * DejaVu Sans, the widest of the usual fallbacks.
 */
const WIDTHS: [RegExp, number][] = [
  [/[ijlI.,:;'|/\\ \u00a0·]/, 0.35],
  [/[frt()[\]!-]/, 0.44],
  [/[mwMW@%]/, 1],
  [/[a-z\d_${}]/, 0.63],
  [/[A-Z]/, 0.76],
  [/[ -~×]/, 0.84],
];
const WIDEST = 1.3;
const WIDEST_LETTER = 1.08;
const CODE_WIDTH = 0.61;
const BOLD_FACTOR = 1.14;

/** Control characters, halves of surrogate pairs, marks that reorder text, and what else XML cannot hold. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu;

export const printable = (text: string): string => text.replace(UNPRINTABLE, '\ufffd');

function emsOf(character: string, { isCode }: Font): number {
  if (isCode && character <= '~') return CODE_WIDTH;
  const known = WIDTHS.find(([pattern]) => pattern.test(character))?.[1];
  return known ?? (/\p{L}/u.test(character) ? WIDEST_LETTER : WIDEST);
}

/** The most pixels that a line of text takes. */
export function widthOf(text: string, font: Font): number {
  const ems = [...text].reduce((sum, character) => sum + emsOf(character, font), 0);
  return Math.ceil(ems * font.size * (font.isBold ? BOLD_FACTOR : 1));
}

/** Breaks a text into lines that fit `room`, between words if it can. An ellipsis ends a text that needs more lines. */
export function wrap(text: string, font: Font, room: number, maxLines = 3): string[] {
  const fits = (line: string): boolean => widthOf(line.trimEnd(), font) <= room;
  const words = text.split(/(?<=[ ./\\])/).flatMap((word) => (fits(word) ? word : word.split(/(?<=[a-z])(?=[A-Z])/)));
  const lines: string[] = [];
  let line = '';
  for (const piece of words.flatMap((word) => (fits(word) ? word : [...word]))) {
    if (fits(line + piece)) {
      line += piece;
    } else if (lines.length + 1 < maxLines) {
      lines.push(line.trimEnd());
      line = piece;
    } else {
      const kept = [...line];
      while (kept.length > 0 && !fits(`${kept.join('')}…`)) kept.pop();
      return [...lines, `${kept.join('')}…`];
    }
  }
  return [...lines, line];
}
