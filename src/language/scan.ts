import type { Range } from '../xml/range';
import { decodeAttribute } from '../xml/values';

/** An attribute as far as it has been typed. */
export interface ScannedAttribute {
  name: string;
  nameRange: Range;
  /** The range between the quotes. It is absent until the first quote is typed. */
  valueRange?: Range;
  value: string;
}

/** An element as far as it has been typed. */
export interface ScannedElement extends Range {
  name: string;
  localName: string;
  nameRange: Range;
  attributes: ScannedAttribute[];
  /** Where the start tag's `>` or `/>` begins. If that is not typed yet, it is where the next tag begins. */
  attributesEnd: number;
  /** Where the content begins. It is absent if the element closes itself or its start tag is not finished. */
  contentStart?: number;
  /** The name in the end tag, once there is one. */
  endName?: Range;
  /** The ranges of its character data and of the insides of its CDATA sections, blank ones included. */
  texts: Range[];
  parent?: ScannedElement;
  children: ScannedElement[];
}

export interface Scan {
  /** Every element, in the order of the text. */
  elements: ScannedElement[];
  /** The name in each end tag, with the element that is open there. */
  endTags: { nameRange: Range; open?: ScannedElement }[];
  /**
   * Comments, CDATA sections and declarations, in which there is no markup. One that is never closed ends past the end
   * of the text, so that a cursor there is still inside it.
   */
  opaque: Range[];
}

const OPAQUE_DELIMITERS = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
  ['<!', '>'],
] as const;

const NAME = /[^\s<>/="']*/y;
const BEFORE_NAME = /(?:[\s="']|\/(?!>))*/y;
const OPENING_QUOTE = /\s*=\s*["']/y;
const VALUES = { '"': /[^"<]*/y, "'": /[^'<]*/y };
const END_OF_START_TAG = /\/?>/y;
const END_OF_END_TAG = /\s*>/y;

/** Where a sticky pattern's match ends, or `at` when it does not match. */
function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

const nameAt = (text: string, start: number): Range => ({ start, end: endOfMatch(NAME, text, start) });

export const slice = (text: string, { start, end }: Range): string => text.slice(start, end);

/** Whether a cursor is in a range or at either edge of it. */
export const touches = (range: Range | undefined, offset: number): range is Range =>
  range !== undefined && range.start <= offset && offset <= range.end;

export const attributeOf = (element: ScannedElement, name: string): ScannedAttribute | undefined =>
  element.attributes.find((attribute) => attribute.name === name);

function scanAttribute(text: string, at: number): [ScannedAttribute, next: number] {
  const nameRange = nameAt(text, at);
  const bare = { name: slice(text, nameRange), nameRange, value: '' };
  const start = endOfMatch(OPENING_QUOTE, text, nameRange.end);
  if (start === nameRange.end) return [bare, start];
  const quote = text[start - 1] === '"' ? '"' : "'";
  let end = endOfMatch(VALUES[quote], text, start);
  const isClosed = text[end] === quote;
  // A value without its closing quote ends with its line or its tag.
  if (!isClosed) end = start + text.slice(start, end).search(/ ?\/?>|[\r\n]|$/);
  const value = decodeAttribute(text.slice(start, end));
  return [{ ...bare, valueRange: { start, end }, value }, isClosed ? end + 1 : end];
}

function scanStartTag(text: string, start: number, parent: ScannedElement | undefined): ScannedElement {
  const nameRange = nameAt(text, start + 1);
  const attributes: ScannedAttribute[] = [];
  let at = endOfMatch(BEFORE_NAME, text, nameRange.end);
  while (endOfMatch(NAME, text, at) > at) {
    const [attribute, next] = scanAttribute(text, at);
    attributes.push(attribute);
    at = endOfMatch(BEFORE_NAME, text, next);
  }
  const name = slice(text, nameRange);
  const end = endOfMatch(END_OF_START_TAG, text, at);
  const contentStart = text[at] === '>' && name !== '' ? end : undefined;
  const localName = name.slice(name.indexOf(':') + 1);
  return {
    name,
    localName,
    nameRange,
    start,
    end,
    attributes,
    attributesEnd: at,
    contentStart,
    texts: [],
    parent,
    children: [],
  };
}

/**
 * Finds the elements of any text, well formed or not, and gives them no meaning. An element without an end tag lasts
 * until one of its ancestors ends.
 */
export function scan(text: string): Scan {
  const result: Scan = { elements: [], endTags: [], opaque: [] };
  const open: ScannedElement[] = [];

  function skipOpaque(start: number, opener: string, closer: string): number {
    const close = text.indexOf(closer, start + opener.length);
    const end = close < 0 ? text.length + 1 : close + closer.length;
    result.opaque.push({ start, end });
    if (closer === ']]>' && close >= 0) open.at(-1)?.texts.push({ start: start + opener.length, end: close });
    return end;
  }

  function closeElement(start: number): number {
    const nameRange = nameAt(text, start + 2);
    const end = endOfMatch(END_OF_END_TAG, text, nameRange.end);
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
    const delimiters = OPAQUE_DELIMITERS.find(([opener]) => text.startsWith(opener, start));
    if (delimiters) {
      const [opener, closer] = delimiters;
      at = skipOpaque(start, opener, closer);
    } else {
      at = text.startsWith('</', start) ? closeElement(start) : openElement(start);
    }
  }
  for (const element of open) element.end = text.length;
  return result;
}
