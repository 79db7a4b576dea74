import { findEncoding } from '../dotnet/encodings';
import { applyEdits, type Range, type TextEdit } from './range';
import { lineEndAt, skipSpacesBack, type XmlStyle } from './style';
import { attributeOf, type XmlElement, type XmlText } from './tree';
import { decodeAttribute, decodeText, normalizeLineEnds } from './values';

/** A text with its style. Every splice gives edits of `text`, and changes no character that it need not. */
export interface StyledText {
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

/** Matches the characters of markup, and the white space that an XML reader or an editor would change. */
const NEEDS_ESCAPE = /[&<>"'\t\n\r\u0085\u2028\u2029]/g;

function referenceTo(character: string): string {
  return ENTITIES[character] ?? `&#${character.codePointAt(0)};`;
}

function checkWritable(value: string): void {
  const code = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.exec(value)?.[0].charCodeAt(0);
  if (code === undefined) return;
  throw new UnwritableError(`XML cannot hold the character U+${code.toString(16).toUpperCase().padStart(4, '0')}.`);
}

/**
 * Escapes a value for an attribute that stands in `quote`, or, without a quote, for an element's text. Throws an
 * UnwritableError.
 */
export function escapeValue(value: string, quote?: '"' | "'"): string {
  checkWritable(value);
  return value.replace(NEEDS_ESCAPE, (found) => {
    const isHarmlessQuote = (found === '"' || found === "'") && found !== quote;
    return isHarmlessQuote ? found : referenceTo(found);
  });
}

/** How values are written in one kind of place: an attribute, plain text or CDATA. */
interface Escaping {
  /** Matches the source of one character. */
  piece: RegExp;
  decode(source: string): string;
  encode(value: string): string;
}

const ESCAPED_PIECE = /&[^;]*;|\r\n|[^]/gu;

/**
 * Writes a value over the one at `range`. The start and the end that both values share are left alone, so references
 * there keep the spelling that the user gave them.
 */
function replaceChangedPart(
  text: string,
  range: Range,
  value: string,
  { piece, decode, encode }: Escaping,
): TextEdit[] {
  const whole = { ...range, text: encode(value) };
  const source = text.slice(range.start, range.end);
  if (decode(source) === value) return [];
  const pieces = source.match(piece) ?? [];
  let start = 0;
  let end = source.length;
  let changed = value;
  let keptAtStart = 0;
  for (const next of pieces) {
    const character = decode(next);
    if (!changed.startsWith(character)) break;
    start += next.length;
    changed = changed.slice(character.length);
    keptAtStart++;
  }
  for (const next of pieces.slice(keptAtStart).reverse()) {
    const character = decode(next);
    if (!changed.endsWith(character)) break;
    end -= next.length;
    changed = changed.slice(0, -character.length);
  }
  // Old and new characters can join into something else, as CR and LF or "]]" and ">" do. Then all is rewritten.
  const middle = encode(changed);
  const result = applyEdits(source, [{ start, end, text: middle }]);
  const isSound = decode(result) === value && !result.includes(']]>');
  return [isSound ? { start: range.start + start, end: range.start + end, text: middle } : whole];
}

/** Sets an attribute's value. A new attribute goes at `place`, in the same quotes as the element's last attribute. */
export function setAttribute(
  { text, style }: StyledText,
  element: XmlElement,
  name: string,
  value: string,
  place: 'first' | 'last' = 'last',
): TextEdit[] {
  const attribute = attributeOf(element, name);
  if (attribute) {
    const encode = (part: string): string => escapeValue(part, attribute.quote);
    return replaceChangedPart(text, attribute.valueRange, value, {
      piece: ESCAPED_PIECE,
      decode: decodeAttribute,
      encode,
    });
  }
  const last = element.attributes.at(-1);
  const quote = last?.quote ?? style.quote;
  const { end } = last && place === 'last' ? last.range : element.nameRange;
  return [{ start: end, end, text: ` ${name}=${quote}${escapeValue(value, quote)}${quote}` }];
}

export function removeAttribute({ text }: StyledText, element: XmlElement, name: string): TextEdit[] {
  const attribute = attributeOf(element, name);
  if (!attribute) return [];
  const index = element.attributes.indexOf(attribute);
  const before = element.attributes[index - 1]?.range ?? element.nameRange;
  const next = element.attributes[index + 1]?.range;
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
    return replaceChangedPart(text, content, value, { piece: /\r\n|[^]/gu, decode: normalizeLineEnds, encode });
  }
  if (!/[^ \t\r\n]/.test(value)) return undefined;
  if (kind === 'text')
    return replaceChangedPart(text, range, value, { piece: ESCAPED_PIECE, decode: decodeText, encode: escapeValue });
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
 * Changes the text of an element, and keeps it as CDATA if it has some. Returns undefined when the element has no text,
 * or when the value could not be read back from there, as with white space alone.
 */
export function setText({ text }: StyledText, element: XmlElement, value: string): TextEdit[] | undefined {
  const nodes = textNodesOf(element);
  if (nodes.length > 0 && nodes.map((node) => node.value).join('') === value) return [];
  const kept = nodes.find(({ kind }) => kind === 'cdata') ?? nodes[0];
  const others = nodes.filter((node) => node !== kept);
  // Plain text in place of CDATA would run together with the white space around the other nodes.
  if (!kept || (kept.kind === 'cdata' && others.length > 0 && !fitsCdata(text, value))) return undefined;
  return setTextNode(text, kept, value)?.concat(others.map(({ range }) => ({ ...range, text: '' })));
}
