import { eastAsianWidth } from 'get-east-asian-width';
import type { Range } from '../..';
import { printable } from '../terminal';
import type { Excerpt } from './report';

/** Characters of a long line that are shown before, within and after the range. */
const SHOWN = { before: 70, marked: 80, after: 50 };
const TAB = '    ';
const PRINTABLE_ASCII = /^[ -~]*$/;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;

/** The terminal cells that a text takes. */
function widthOf(text: string): number {
  if (PRINTABLE_ASCII.test(text)) return text.length;
  let width = 0;
  for (const character of text) {
    if (!ZERO_WIDTH.test(character)) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}

/** A cut may have halved a surrogate pair. */
const shown = (text: string): string => printable(text.replace(/\p{Cs}/gu, '')).replaceAll('\t', TAB);

/** The first line of a range, cut to the part around it. */
export function excerptOf(text: string, { start, end }: Range): Excerpt {
  const above = text.slice(Math.max(0, start - SHOWN.before - 1), start);
  const lead = above.slice(Math.max(above.lastIndexOf('\n'), above.lastIndexOf('\r')) + 1);
  const length = Math.min(end - start, SHOWN.marked);
  const rest = /^[^\r\n]*/.exec(text.slice(start, start + length + SHOWN.after + 1))?.[0] ?? '';
  const trail = rest.slice(length);

  const before = shown(lead.length > SHOWN.before ? `…${lead.slice(1)}` : lead);
  const marked = shown(rest.slice(0, length));
  const after = shown(trail.length > SHOWN.after ? `${trail.slice(0, -1)}…` : trail);
  return {
    source: (before + marked + after).trimEnd(),
    marker: ' '.repeat(widthOf(before)) + '^'.repeat(Math.max(1, widthOf(marked))),
  };
}
