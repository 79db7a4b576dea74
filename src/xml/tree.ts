import type { Range } from './range';
import { attributeOffsets, type Entities } from './values';

export interface XmlAttribute {
  name: string;
  /** The value as a reader sees it: references are decoded, and each literal tab or line end is a space. */
  value: string;
  range: Range;
  nameRange: Range;
  /** The range between the quotes. */
  valueRange: Range;
  quote: '"' | "'";
  /** The entities of the DOCTYPE, if the document was read with them. */
  entities?: Entities;
}

/** Runs of white space alone are left out of the tree, as XmlDocument leaves them out. */
export interface XmlText {
  kind: 'text' | 'cdata';
  value: string;
  range: Range;
}

export interface XmlComment {
  kind: 'comment';
  value: string;
  range: Range;
}

export interface XmlElement {
  kind: 'element';
  /** The name as it is written, with its namespace prefix. */
  name: string;
  localName: string;
  attributes: XmlAttribute[];
  children: XmlNode[];
  parent: XmlElement | undefined;
  range: Range;
  nameRange: Range;
  startTag: Range;
  /** A self-closing element has none. */
  endTag: Range | undefined;
}

export type XmlNode = XmlElement | XmlText | XmlComment;

export interface XmlDocument {
  root: XmlElement;
  /** The comments before and after the root element. */
  comments: XmlComment[];
}

export function attributeOf(element: XmlElement, name: string): XmlAttribute | undefined {
  return element.attributes.find((attribute) => attribute.name === name);
}

export function childElements(element: XmlElement): XmlElement[] {
  return element.children.filter((child) => child.kind === 'element');
}

/** The element itself, then every element inside it, in document order. */
export function descendants(element: XmlElement): XmlElement[] {
  const found: XmlElement[] = [];
  const visit = (next: XmlElement): void => {
    found.push(next);
    for (const child of next.children) if (child.kind === 'element') visit(child);
  };
  visit(element);
  return found;
}

/** The offsets of a pattern are needed once for each of its converters, so they are worked out only once. */
const knownOffsets = new WeakMap<XmlAttribute, number[]>();

/** Maps each index of the decoded value, and its end, to an offset in the text. */
export function valueOffsets(text: string, attribute: XmlAttribute): readonly number[] {
  const { start, end } = attribute.valueRange;
  const offsets = knownOffsets.get(attribute) ?? attributeOffsets(text.slice(start, end), start, attribute.entities);
  knownOffsets.set(attribute, offsets);
  return offsets;
}
