import { XMLParser } from 'fast-xml-parser';
import { XML_LIMITS } from './limits';
import { applyEdits, type Range } from './range';
import type { XmlAttribute, XmlDocument, XmlElement, XmlNode } from './tree';
import { decodeAttribute, decodeText, normalizeLineEnds, type Entities } from './values';

/**
 * A node as fast-xml-parser gives it. An element has its children under its only key, and its offsets under the
 * metadata symbol. A text node has neither.
 */
interface ParsedNode {
  [name: string]: ParsedNode[] | string;
  [metadata: symbol]: { startIndex: number; endIndex: number } | undefined;
}

const METADATA = XMLParser.getMetaDataSymbol() as symbol;

// The parser gives the elements and their offsets. Names and values are read from the text at those offsets.
const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  parseTagValue: false,
  processEntities: false,
  jPath: false,
  maxNestedTags: XML_LIMITS.depth,
  // The parser refuses names such as "constructor", so every element gets the same harmless name. The trailing slash
  // must stay, because the parser recognises a self-closing tag by it.
  transformTagName: (name) => (name.endsWith('/') ? 'element/' : 'element'),
});

const TAG_NAME = /[^\s/>]+/y;
const ATTRIBUTE = /(\s+)([^\s=/>]+)\s*=\s*("[^"]*"|'[^']*')/y;

/**
 * Builds the tree of a text that is known to be well formed. `skipped` holds the ranges of its DOCTYPE and processing
 * instructions, which are blanked first because the parser can misread them.
 */
export function buildTree(text: string, skipped: readonly Range[], entities?: Entities): XmlDocument {
  const blanks = skipped.map((range) => ({ ...range, text: ' '.repeat(range.end - range.start) }));
  const parsed = parser.parse(applyEdits(text, blanks)) as ParsedNode[];
  const nodes = readContent(text, parsed, { start: 0, end: text.length }, undefined, skipped);
  const root = nodes.find((node) => node.kind === 'element');
  if (!root) throw new Error('Well-formed XML was parsed to no root element.');
  if (entities) expandEntities(text, root, entities);
  return { root, comments: nodes.filter((node) => node.kind === 'comment') };
}

/** Decodes the values again. Few documents have entities, so the first pass does without them. */
function expandEntities(text: string, element: XmlElement, entities: Entities): void {
  for (const attribute of element.attributes) {
    attribute.value = decodeAttribute(text.slice(attribute.valueRange.start, attribute.valueRange.end), entities);
    attribute.entities = entities;
  }
  for (const child of element.children) {
    if (child.kind === 'element') expandEntities(text, child, entities);
    else if (child.kind === 'text') child.value = decodeText(text.slice(child.range.start, child.range.end), entities);
  }
}

function readContent(
  text: string,
  parsed: readonly ParsedNode[],
  content: Range,
  parent: XmlElement | undefined,
  skipped: readonly Range[] = [],
): XmlNode[] {
  const nodes: XmlNode[] = [];
  let offset = content.start;
  for (const node of parsed) {
    const metadata = node[METADATA];
    if (!metadata || !Array.isArray(node.element)) continue;
    readLeaves(text, offset, metadata.startIndex, nodes, skipped);
    nodes.push(readElement(text, node.element, { start: metadata.startIndex, end: metadata.endIndex }, parent));
    offset = metadata.endIndex;
  }
  readLeaves(text, offset, content.end, nodes, skipped);
  return nodes;
}

function readElement(text: string, parsed: ParsedNode[], range: Range, parent: XmlElement | undefined): XmlElement {
  TAG_NAME.lastIndex = range.start + 1;
  TAG_NAME.test(text);
  const nameRange = { start: range.start + 1, end: TAG_NAME.lastIndex };
  const name = text.slice(nameRange.start, nameRange.end);
  const attributes = readAttributes(text, nameRange.end);
  const startTag = { start: range.start, end: text.indexOf('>', (attributes.at(-1)?.range ?? nameRange).end) + 1 };
  const endTag = startTag.end < range.end ? { start: text.lastIndexOf('<', range.end - 1), end: range.end } : undefined;
  const element: XmlElement = {
    kind: 'element',
    name,
    localName: name.slice(name.indexOf(':') + 1),
    attributes,
    children: [],
    parent,
    range,
    nameRange,
    startTag,
    endTag,
  };
  if (endTag) element.children = readContent(text, parsed, { start: startTag.end, end: endTag.start }, element);
  return element;
}

function readAttributes(text: string, offset: number): XmlAttribute[] {
  const attributes: XmlAttribute[] = [];
  ATTRIBUTE.lastIndex = offset;
  for (let match = ATTRIBUTE.exec(text); match; match = ATTRIBUTE.exec(text)) {
    const [, space = '', name = '', quoted = ''] = match;
    const start = match.index + space.length;
    const end = ATTRIBUTE.lastIndex;
    attributes.push({
      name,
      value: decodeAttribute(quoted.slice(1, -1)),
      range: { start, end },
      nameRange: { start, end: start + name.length },
      valueRange: { start: end - quoted.length + 1, end: end - 1 },
      quote: quoted[0] === '"' ? '"' : "'",
    });
  }
  return attributes;
}

/** Adds the text, CDATA and comments of a stretch that holds no element. */
function readLeaves(text: string, from: number, to: number, nodes: XmlNode[], skipped: readonly Range[]): void {
  for (let start = from, end: number; start < to; start = end) {
    if (text[start] !== '<') {
      end = text.indexOf('<', start);
      if (end < 0) end = to;
      const source = text.slice(start, end);
      const value = isBlank(source) ? '' : decodeText(source);
      if (!isBlank(value)) nodes.push({ kind: 'text', value, range: { start, end } });
    } else if (text.startsWith('<!--', start)) {
      end = text.indexOf('-->', start + '<!--'.length) + '-->'.length;
      nodes.push({
        kind: 'comment',
        value: normalizeLineEnds(text.slice(start + '<!--'.length, end - '-->'.length)),
        range: { start, end },
      });
    } else if (text.startsWith('<![', start)) {
      end = text.indexOf(']]>', start) + ']]>'.length;
      nodes.push({
        kind: 'cdata',
        value: normalizeLineEnds(text.slice(start + '<![CDATA['.length, end - ']]>'.length)),
        range: { start, end },
      });
    } else if (text.startsWith('<?', start)) {
      end = text.indexOf('?>', start + '<?'.length) + '?>'.length;
    } else {
      end = skipped.find((doctype) => doctype.start === start)?.end ?? to;
    }
  }
}

function isBlank(text: string): boolean {
  return !/[^ \t\r\n]/.test(text);
}
