import { findEncoding } from '../dotnet/encodings';
import { applyEdits, type Range, type TextEdit } from './range';
import { lineEndAt, skipSpacesBack, type XmlStyle } from './style';
import { attributeOf, type XmlElement, type XmlText } from './tree';
import { decodeAttribute, decodeText, normalizeLineEnds } from './values';

/** A text with its style. Every splice gives edits of `text`, and changes no character that it need not. */
export interface Source {
  text: string;
  style: XmlStyle;
}

/** The value has a character that XML 1.0 forbids, even as a reference. */
export class UnwritableError extends Error {}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};

/** Markup, and the white space that XML or an editor would change. */
const SPECIAL = /[&<>"'\t\n\r\u0085\u2028\u2029]/g;

function referenceTo(character: string): string {
  return ENTITIES[character] ?? `&#${character.codePointAt(0)};`;
}

function checkWritable(value: string): void {
  const code = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.exec(value)?.[0].charCodeAt(0);
  if (code === undefined) return;
  throw new UnwritableError(`XML cannot hold the character U+${code.toString(16).toUpperCase().padStart(4, '0')}.`);
}

/** For an attribute in `quote`, or without one for an element's text. */
export function escapeValue(value: string, quote?: '"' | "'"): string {
  checkWritable(value);
  return value.replace(SPECIAL, (found) => (`"'`.includes(found) && found !== quote ? found : referenceTo(found)));
}

interface Spelling {
  /** Matches the source of one character. */
  piece: RegExp;
  decode(source: string): string;
  encode(value: string): string;
}

const ESCAPED_PIECE = /&[^;]*;|\r\n|[^]/gu;

/** Keeps the old spelling of the start and the end that the old and the new value share. */
function respell(text: string, range: Range, value: string, { piece, decode, encode }: Spelling): TextEdit[] {
  const whole = { ...range, text: encode(value) };
  const source = text.slice(range.start, range.end);
  if (decode(source) === value) return [];
  const pieces = source.match(piece) ?? [];
  let [start, end, rest, kept] = [0, source.length, value, 0];
  for (const next of pieces) {
    if (!rest.startsWith(decode(next))) break;
    [start, rest, kept] = [start + next.length, rest.slice(decode(next).length), kept + 1];
  }
  for (const next of pieces.slice(kept).reverse()) {
    if (!rest.endsWith(decode(next))) break;
    [end, rest] = [end - next.length, rest.slice(0, -decode(next).length)];
  }
  // Old and new characters can join into something else: CR and LF, or "]]" and ">".
  const middle = encode(rest);
  const result = applyEdits(source, [{ start, end, text: middle }]);
  const isSound = decode(result) === value && !result.includes(']]>');
  return [isSound ? { start: range.start + start, end: range.start + end, text: middle } : whole];
}

/** A new attribute goes in `place`, in the quotes of its neighbour. */
export function setAttribute(
  { text, style }: Source,
  element: XmlElement,
  name: string,
  value: string,
  place: 'first' | 'last' = 'last',
): TextEdit[] {
  const attribute = attributeOf(element, name);
  if (attribute) {
    const encode = (part: string): string => escapeValue(part, attribute.quote);
    return respell(text, attribute.valueRange, value, { piece: ESCAPED_PIECE, decode: decodeAttribute, encode });
  }
  const last = element.attributes.at(-1);
  const quote = last?.quote ?? style.quote;
  const { end } = last && place === 'last' ? last.range : element.nameRange;
  return [{ start: end, end, text: ` ${name}=${quote}${escapeValue(value, quote)}${quote}` }];
}

export function removeAttribute({ text }: Source, element: XmlElement, name: string): TextEdit[] {
  const attribute = attributeOf(element, name);
  if (!attribute) return [];
  const before = element.attributes[element.attributes.indexOf(attribute) - 1]?.range ?? element.nameRange;
  const next = element.attributes[element.attributes.indexOf(attribute) + 1]?.range;
  const startsLine = skipSpacesBack(text, attribute.range.start) > before.end;
  // The next attribute takes the place of one that starts a line.
  if (startsLine && next) return [{ start: attribute.range.start, end: next.start, text: '' }];
  return [{ start: before.end, end: attribute.range.end, text: '' }];
}

/** The text and CDATA directly inside an element, which together are its value. */
export function textNodesOf(element: XmlElement): XmlText[] {
  return element.children.filter((child): child is XmlText => child.kind === 'text' || child.kind === 'cdata');
}

/** CDATA has no references: it cannot hold a CR, nor a character that the file's encoding lacks. */
function fitsCdata(text: string, value: string): boolean {
  const declared = /^<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"']*)/.exec(text)?.[1] ?? 'utf-8';
  const encoding = findEncoding(declared, { runtime: 'netfx', os: 'windows' });
  return [...value].every((found) => found !== '\r' && (encoding?.canEncode(found.codePointAt(0) ?? 0) ?? true));
}

function setTextNode(text: string, { kind, range }: XmlText, value: string): TextEdit[] | undefined {
  if (kind === 'cdata' && fitsCdata(text, value)) {
    checkWritable(value);
    const lineEnd = lineEndAt(text, range.start);
    const encode = (part: string): string => part.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\n', lineEnd);
    const content = { start: range.start + '<![CDATA['.length, end: range.end - ']]>'.length };
    return respell(text, content, value, { piece: /\r\n|[^]/gu, decode: normalizeLineEnds, encode });
  }
  if (!/[^ \t\r\n]/.test(value)) return undefined;
  if (kind === 'text')
    return respell(text, range, value, { piece: ESCAPED_PIECE, decode: decodeText, encode: escapeValue });
  // White space next to CDATA is ignored, but would become a part of plain text.
  let { start, end } = range;
  while (/[ \t\r\n]/.test(text.charAt(start - 1))) start--;
  while (/[ \t\r\n]/.test(text.charAt(end))) end++;
  return [{ start, end, text: escapeValue(value) }];
}

export function removeText(element: XmlElement): TextEdit[] {
  return textNodesOf(element).map(({ range }) => ({ ...range, text: '' }));
}

/**
 * Changes the text of an element, as CDATA if it has some. Undefined when it has no text, or when the value would
 * not be read back from there, as white space alone is not.
 */
export function setText({ text }: Source, element: XmlElement, value: string): TextEdit[] | undefined {
  const nodes = textNodesOf(element);
  if (nodes.length > 0 && nodes.map((node) => node.value).join('') === value) return [];
  const kept = nodes.find(({ kind }) => kind === 'cdata') ?? nodes[0];
  const others = nodes.filter((node) => node !== kept);
  // Plain text in place of CDATA would run together with the white space around the other nodes.
  if (!kept || (kept.kind === 'cdata' && others.length > 0 && !fitsCdata(text, value))) return undefined;
  return setTextNode(text, kept, value)?.concat(others.map(({ range }) => ({ ...range, text: '' })));
}
