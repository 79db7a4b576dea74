import { childElements, descendants, type XmlElement } from './tree';

/** How a file is laid out, so that new markup looks like the old. */
export interface XmlStyle {
  quote: '"' | "'";
  /** How a self-closing tag ends: `/>`, with or without a space before it. */
  emptyEnd: string;
  indentUnit: string;
  /** The names of the elements that are usually written on one line together with their children. */
  oneLiners: ReadonlySet<string>;
}

/** The commonest value; in a tie, the one that came first. */
export function commonest<T>(values: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

const isSpace = (character: string | undefined): boolean => character === ' ' || character === '\t';

export const isLineEnd = (character: string | undefined): boolean => character === '\n' || character === '\r';

export function skipSpaces(text: string, offset: number): number {
  while (isSpace(text[offset])) offset++;
  return offset;
}

export function skipSpacesBack(text: string, offset: number): number {
  while (isSpace(text[offset - 1])) offset--;
  return offset;
}

/** The indentation before an offset, or undefined when something else comes first on its line. */
export function indentBefore(text: string, offset: number): string | undefined {
  const start = skipSpacesBack(text, offset);
  return start === 0 || isLineEnd(text[start - 1]) ? text.slice(start, offset) : undefined;
}

/** Returns the line-end characters of the line that holds the offset. One file may mix CRLF and LF. */
export function lineEndAt(text: string, offset: number): string {
  const lineEnd = /\r\n?|\n/g;
  lineEnd.lastIndex = offset;
  return lineEnd.exec(text)?.[0] ?? text.match(lineEnd)?.at(-1) ?? '\n';
}

/** Whether no line ends between the tags of an element. */
export function isOneLiner(text: string, { startTag, endTag }: XmlElement): boolean {
  return !/[\r\n]/.test(text.slice(startTag.end, endTag?.start ?? startTag.end));
}

/** Returns how much deeper an element is indented than its parent, or an empty list if the layout does not show it. */
function indentStep(text: string, { range, parent }: XmlElement): string[] {
  const inner = indentBefore(text, range.start);
  const outer = parent && indentBefore(text, parent.range.start);
  return outer !== undefined && inner !== outer && inner?.startsWith(outer) ? [inner.slice(outer.length)] : [];
}

function oneLinersAmong(text: string, elements: readonly XmlElement[]): Set<string> {
  const balances = new Map<string, number>();
  for (const element of elements.filter((element) => childElements(element).length > 0)) {
    balances.set(element.name, (balances.get(element.name) ?? 0) + (isOneLiner(text, element) ? 1 : -1));
  }
  return new Set([...balances].filter(([, votes]) => votes > 0).map(([name]) => name));
}

/** Every fix that is offered for a file needs its style, so the style is worked out once. */
const knownStyles = new WeakMap<XmlElement, XmlStyle>();

/** Learns the style from the elements in `scope`, and from those around it where `scope` has no example. */
export function detectStyle(text: string, scope: XmlElement): XmlStyle {
  const style = knownStyles.get(scope) ?? learnStyle(text, scope);
  knownStyles.set(scope, style);
  return style;
}

function emptyEndAt(text: string, tagEnd: number): string {
  return isSpace(text[tagEnd - '/>'.length - 1]) ? ' />' : '/>';
}

function learnStyle(text: string, scope: XmlElement): XmlStyle {
  const elements = descendants(scope);
  const usual = <T>(samples: (element: XmlElement) => T[]): T | undefined =>
    commonest(elements.flatMap(samples)) ?? commonest(descendants(scope.parent ?? scope).flatMap(samples));
  return {
    quote: usual(({ attributes }) => attributes.map(({ quote }) => quote)) ?? '"',
    emptyEnd: usual(({ endTag, range }) => (endTag ? [] : [emptyEndAt(text, range.end)])) ?? ' />',
    indentUnit: usual((element) => indentStep(text, element)) ?? '  ',
    oneLiners: oneLinersAmong(text, elements),
  };
}
