import { listOf } from '../../text/phrase';
import { parseXml } from '../../xml/parse';
import type { Range, TextEdit } from '../../xml/range';
import { lineEndAt } from '../../xml/style';
import { scan, type Piece } from './scan';
import { describeLeftOut, unwrap, type Repaired } from './unwrap';

const joined = (pieces: readonly Piece[]): string => pieces.map(({ text }) => text).join('');

/** `...`, `[…]`, `. . .` or `... more appenders ...`, with the line that it stands on. */
const OMISSION = /(?:\r?\n)?[^\S\r\n]*(?:\/\/ *)?[[({]?(?:\. ?\.|…)[^\r\n]*/g;
const HOLDS_ELEMENTS =
  /^(configuration|configSections|appSettings|log4net|appender|root|logger|category|filter|layout)$/;

/** Whether a tag outside all elements is a word of a sentence, as in "Put this in <log4net>:". */
function isMention(pieces: readonly Piece[], index: number): boolean {
  const [before, tag, after, next] = [-1, 0, 1, 2].map((step) => pieces[index + step]);
  const hasWordsBefore = before?.kind === 'text' && /\p{L}[^\n]*$/u.test(before.text.slice(-200));
  const hasWordsAfter = after?.kind === 'text' && /^[^\S\n]*(?!\.\.|…)\S/.test(after.text);
  if (tag?.kind === 'empty') return hasWordsBefore && hasWordsAfter && /^[^\n]*\p{L}/u.test(after.text);
  if (next?.kind === 'end' && next.name === tag?.name) return false;
  if (hasWordsAfter) return true;
  return hasWordsBefore && !pieces.slice(index).some(({ kind, name }) => kind === 'end' && name === tag?.name);
}

/**
 * Leaves out the prose around the elements and the marks for left-out parts, and closes what is cut off. Returns
 * undefined when the tags do not nest, because no repair of that is certain.
 */
function keepElements(pieces: readonly Piece[], lineEnd: string): Repaired | undefined {
  const open: string[] = [];
  const prose: string[] = [];
  const omissions = new Set<string>();
  let text = '';
  for (const [index, piece] of pieces.entries()) {
    const { kind, name = '' } = piece;
    const parent = open.at(-1);
    if (kind === 'broken' || (kind === 'end' && parent !== undefined && parent !== name)) return undefined;
    // Lines after the last tag are prose even if the XML is cut off before its end.
    const isAfterAll = index === pieces.length - 1 && kind === 'text' && /^\s*\n/.test(piece.text);
    if ((parent === undefined || isAfterAll) && kind !== 'aside' && piece.text.trim() !== '') {
      if (kind === 'text' || kind === 'end' || isMention(pieces, index)) {
        prose.push(piece.text);
        text += /\r?\n[ \t]*$/.exec(piece.text)?.[0] ?? '';
        continue;
      }
    }
    const isValue = pieces[index - 1]?.kind === 'start' && pieces[index + 1]?.kind === 'end';
    const isGap = kind === 'text' && /^\s*(\/\/ *)?[[({]?[.…]/.test(piece.text);
    if (isGap && (!isValue || HOLDS_ELEMENTS.test(parent ?? ''))) {
      for (const [mark] of piece.text.matchAll(OMISSION)) omissions.add(`"${mark.trim()}"`);
      text += piece.text.replace(OMISSION, '');
    } else text += piece.text;
    if (kind === 'start') open.push(name);
    if (kind === 'end') open.pop();
  }
  const endTags = open.toReversed().map((name) => `</${name}>`);
  const repairs = describeLeftOut(prose);
  if (omissions.size > 0) repairs.push(`Removed ${listOf([...omissions])}, which stood for left-out parts.`);
  if (endTags.length > 0) repairs.push(`Added the missing ${listOf(endTags)}.`);
  return { text: endTags.length > 0 ? [text.trimEnd(), ...endTags].join(lineEnd) : text, repairs };
}

/** Makes XML of a text that was copied from a page. A text that needs no repair comes back as it is. */
export function repairPaste(pasted: string): Repaired {
  const unwrapped = unwrap(pasted);
  const { pieces, repairs } = scan(unwrapped.text, true);
  const kept = keepElements(pieces, lineEndAt(pasted, 0)) ?? { text: joined(pieces), repairs: [] };
  const all = [...unwrapped.repairs, ...repairs, ...kept.repairs];
  if (all.length === 0 && /^\s+<\?xml\s/.test(pasted)) all.push('Removed the space before the XML declaration.');
  return all.length === 0
    ? { text: pasted, repairs: [] }
    : { text: kept.text.replace(/^\s*\n|^\s+(?=<\?)/, ''), repairs: all };
}

/**
 * Repairs the characters and removes the fences of what has been pasted at `range` of a config. Returns undefined for
 * an ordinary paste, and for any paste into a value or a comment.
 */
export function repairInPlace(text: string, range: Range): { edit: TextEdit; repairs: string[] } | undefined {
  let { start, end } = range;
  const before = text.slice(0, start).replace(/<!--[^]*?-->|<!\[CDATA\[[^]*?]]>/g, (aside) => ' '.repeat(aside.length));
  if (/<!--|<!\[CDATA\[/.test(before)) return undefined;
  const tagStart = before.lastIndexOf('<');
  const isInTag = tagStart >= 0 && !/^<(?:"[^"]*"|'[^']*'|[^"'>])*>/.test(before.slice(tagStart));
  if (isInTag) {
    if (parseXml(text).ok) return undefined;
    // Pasted attributes can be read only together with their tag.
    start = tagStart;
    end = Math.max(end, text.indexOf('>', end - 1) + 1);
  }
  const pasted = text.slice(start, end);
  const unwrapped = isInTag ? { text: pasted, repairs: [] } : unwrap(pasted);
  const { pieces, repairs } = scan(unwrapped.text, false);
  const all = [...unwrapped.repairs, ...repairs];
  if (all.length === 0 || pieces.every(({ kind }) => kind === 'text' || kind === 'broken')) return undefined;
  return { edit: { start, end, text: joined(pieces).replace(/\r?\n/g, lineEndAt(text, end)) }, repairs: all };
}
