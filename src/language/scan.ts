import type { Range } from '../xml/range';
import { decodeAttribute } from '../xml/values';

export interface Attribute {
  name: string;
  nameRange: Range;
  /** Between the quotes; absent until the first quote is typed. */
  valueRange?: Range;
  value: string;
}

/** An element as far as it has been typed. */
export interface Element extends Range {
  name: string;
  nameRange: Range;
  attributes: Attribute[];
  /** Where the start tag's `>` or `/>` begins; without one, where the next tag does. */
  attributesEnd: number;
  /** Absent for an element that closes itself, or whose start tag is not finished. */
  contentStart?: number;
  endName?: Range;
  /** Its character data and the insides of its CDATA sections, blank ones included. */
  texts: Range[];
  parent?: Element;
  children: Element[];
}

export interface Scan {
  /** In the order of the text. */
  elements: Element[];
  /** The name in each end tag, with the element that is open there. */
  endTags: { nameRange: Range; open?: Element }[];
  /** Comments, CDATA sections and declarations. One that never ends reaches past the text. */
  opaque: Range[];
}

const OPAQUE = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
  ['<!', '>'],
] as const;

const NAME = /[^\s<>/="']*/y;
const BEFORE_NAME = /(?:[\s="']|\/(?!>))*/y;
const OPENING_QUOTE = /\s*=\s*["']/y;
const VALUES = { '"': /[^"<]*/y, "'": /[^'<]*/y };
const END_OF_TAG = /\s*>/y;

/** Where a sticky pattern's match ends, or `at` when it does not match. */
function past(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

const nameAt = (text: string, start: number): Range => ({ start, end: past(NAME, text, start) });

export const slice = (text: string, { start, end }: Range): string => text.slice(start, end);

/** A cursor at either edge counts. */
export const touches = (range: Range | undefined, offset: number): range is Range =>
  range !== undefined && range.start <= offset && offset <= range.end;

export const attributeOf = (element: Element, name: string): Attribute | undefined =>
  element.attributes.find((attribute) => attribute.name === name);

function scanAttribute(text: string, at: number): [Attribute, next: number] {
  const nameRange = nameAt(text, at);
  const bare = { name: slice(text, nameRange), nameRange, value: '' };
  const start = past(OPENING_QUOTE, text, nameRange.end);
  if (start === nameRange.end) return [bare, start];
  const quote = text[start - 1] === '"' ? '"' : "'";
  let end = past(VALUES[quote], text, start);
  const isClosed = text[end] === quote;
  // A value without its closing quote ends with its line or its tag.
  if (!isClosed) end = start + text.slice(start, end).search(/ ?\/?>|[\r\n]|$/);
  const value = decodeAttribute(text.slice(start, end));
  return [{ ...bare, valueRange: { start, end }, value }, isClosed ? end + 1 : end];
}

function scanStartTag(text: string, start: number, parent: Element | undefined): Element {
  const nameRange = nameAt(text, start + 1);
  const attributes: Attribute[] = [];
  let at = past(BEFORE_NAME, text, nameRange.end);
  while (past(NAME, text, at) > at) {
    const [attribute, next] = scanAttribute(text, at);
    attributes.push(attribute);
    at = past(BEFORE_NAME, text, next);
  }
  const name = slice(text, nameRange);
  const end = at + (text[at] === '>' ? 1 : text[at] === '/' ? 2 : 0);
  const contentStart = text[at] === '>' && name !== '' ? end : undefined;
  return { name, nameRange, start, end, attributes, attributesEnd: at, contentStart, texts: [], parent, children: [] };
}

/** Reads any text. An element without an end tag lasts until one of its ancestors ends. */
export function scan(text: string): Scan {
  const result: Scan = { elements: [], endTags: [], opaque: [] };
  const open: Element[] = [];

  function skipOpaque(start: number, opener: string, closer: string): number {
    const close = text.indexOf(closer, start + opener.length);
    const end = close < 0 ? text.length + 1 : close + closer.length;
    result.opaque.push({ start, end });
    if (closer === ']]>' && close >= 0) open.at(-1)?.texts.push({ start: start + opener.length, end: close });
    return end;
  }

  function closeElement(start: number): number {
    const nameRange = nameAt(text, start + 2);
    const end = past(END_OF_TAG, text, nameRange.end);
    result.endTags.push({ nameRange, open: open.at(-1) });
    const depth = open.findLastIndex(({ name }) => name === slice(text, nameRange));
    const [closed, ...unclosed] = depth < 0 ? [] : open.splice(depth);
    if (closed) Object.assign(closed, { end, endName: nameRange });
    for (const element of unclosed) element.end = start;
    return end;
  }

  function openElement(start: number): number {
    const element = scanStartTag(text, start, open.at(-1));
    element.parent?.children.push(element);
    result.elements.push(element);
    if (element.contentStart !== undefined) open.push(element);
    return element.end;
  }

  for (let at = 0; at <= text.length;) {
    const start = text.indexOf('<', at);
    open.at(-1)?.texts.push({ start: at, end: start < 0 ? text.length : start });
    if (start < 0) break;
    const marks = OPAQUE.find(([opener]) => text.startsWith(opener, start));
    if (marks) at = skipOpaque(start, marks[0], marks[1]);
    else at = text[start + 1] === '/' ? closeElement(start) : openElement(start);
  }
  for (const element of open) element.end = text.length;
  return result;
}
