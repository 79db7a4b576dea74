import { childElements, descendants, type XmlElement } from './tree';

/** How a file is laid out, so that new markup looks like the old. */
export interface XmlStyle {
  quote: '"' | "'";
  /** `/>`, with or without a space before it. */
  emptyEnd: string;
  indentUnit: string;
  /** The names of the elements that usually keep their children on their own line. */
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

/** The end of the line that holds the offset, since one file may mix them. */
export function lineEndAt(text: string, offset: number): string {
  const lineEnd = /\r\n?|\n/g;
  lineEnd.lastIndex = offset;
  return lineEnd.exec(text)?.[0] ?? text.match(lineEnd)?.at(-1) ?? '\n';
}

/** Whether no line ends between the tags of an element. */
export function isOneLiner(text: string, { startTag, endTag }: XmlElement): boolean {
  return !/[\r\n]/.test(text.slice(startTag.end, endTag?.start ?? startTag.end));
}

function indentStep(text: string, { range, parent }: XmlElement): string[] {
  const inner = indentBefore(text, range.start);
  const outer = parent && indentBefore(text, parent.range.start);
  return outer !== undefined && inner !== outer && inner?.startsWith(outer) ? [inner.slice(outer.length)] : [];
}

function oneLinersAmong(text: string, elements: readonly XmlElement[]): Set<string> {
  const lead = new Map<string, number>();
  for (const element of elements.filter((element) => childElements(element).length > 0)) {
    lead.set(element.name, (lead.get(element.name) ?? 0) + (isOneLiner(text, element) ? 1 : -1));
  }
  return new Set([...lead].filter(([, votes]) => votes > 0).map(([name]) => name));
}

/** Each fix of a file asks anew. */
const knownStyles = new WeakMap<XmlElement, XmlStyle>();

/** Learns from `scope`, and from the document around it where `scope` shows nothing. */
export function detectStyle(text: string, scope: XmlElement): XmlStyle {
  const style = knownStyles.get(scope) ?? learnStyle(text, scope);
  knownStyles.set(scope, style);
  return style;
}

function learnStyle(text: string, scope: XmlElement): XmlStyle {
  const elements = descendants(scope);
  const usual = <T>(samples: (element: XmlElement) => T[]): T | undefined =>
    commonest(elements.flatMap(samples)) ?? commonest(descendants(scope.parent ?? scope).flatMap(samples));
  return {
    quote: usual(({ attributes }) => attributes.map(({ quote }) => quote)) ?? '"',
    emptyEnd: usual(({ endTag, range }) => (endTag ? [] : [isSpace(text[range.end - 3]) ? ' />' : '/>'])) ?? ' />',
    indentUnit: usual((element) => indentStep(text, element)) ?? '  ',
    oneLiners: oneLinersAmong(text, elements),
  };
}
