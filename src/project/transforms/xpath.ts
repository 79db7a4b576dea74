import { parse } from 'xpath';
import type { XmlAttribute, XmlElement, XmlNode } from '../../xml/tree';
import { TransformError } from './model';
import { isDeclaration, localNameOf, namespaceAt, namespaceOf, prefixOf } from './namespaces';

const NODE_TYPES = { element: 1, attribute: 2, text: 3, cdata: 4, comment: 8, document: 9 };

/** Shows a node of our tree to the xpath package, with the members of a DOM node that it reads. */
export class PathNode {
  readonly nodeType: number;
  nodeName = '';
  localName = '';
  prefix = '';
  namespaceURI = '';
  nodeValue: string | null = null;
  parentNode: PathNode | null = null;
  ownerElement: PathNode | null = null;
  ownerDocument: PathNode | null = null;
  firstChild: PathNode | null = null;
  nextSibling: PathNode | null = null;
  previousSibling: PathNode | null = null;
  readonly childNodes: PathNode[] = [];
  attributes = listOf([]);
  node?: XmlNode;
  attribute?: XmlAttribute;

  constructor(
    readonly kind: keyof typeof NODE_TYPES,
    private readonly offset: number,
  ) {
    this.nodeType = NODE_TYPES[kind];
  }

  get name(): string {
    return this.nodeName;
  }

  get value(): string | null {
    return this.nodeValue;
  }

  get element(): XmlElement | undefined {
    return this.node?.kind === 'element' ? this.node : undefined;
  }

  /** Answers with the DOM's flag for "precedes" or for "follows". */
  compareDocumentPosition(other: PathNode): number {
    return other.offset < this.offset ? 2 : 4;
  }

  /** Only a DTD can give an element an id. */
  getElementById(): null {
    return null;
  }
}

function listOf(nodes: PathNode[]): PathNode[] & { item(index: number): PathNode | undefined } {
  return Object.assign(nodes, { item: (index: number) => nodes[index] });
}

function named(view: PathNode, element: XmlElement, attribute?: XmlAttribute): PathNode {
  const node = attribute ?? element;
  const names = { nodeName: node.name, localName: localNameOf(node), prefix: prefixOf(node) };
  return Object.assign(view, names, { namespaceURI: namespaceOf(element, attribute) });
}

function append(parent: PathNode, node: XmlNode): void {
  const view = Object.assign(new PathNode(node.kind, node.range.start), { node, parentNode: parent });
  view.ownerDocument = parent.ownerDocument ?? parent;
  view.previousSibling = parent.childNodes.at(-1) ?? null;
  if (view.previousSibling) view.previousSibling.nextSibling = view;
  parent.firstChild ??= view;
  parent.childNodes.push(view);
  if (node.kind !== 'element') {
    view.nodeValue = node.value;
    return;
  }
  named(view, node);
  const attributes = node.attributes.filter((attribute) => !isDeclaration(attribute));
  view.attributes = listOf(
    attributes.map((attribute) =>
      Object.assign(named(new PathNode('attribute', attribute.range.start), node, attribute), {
        attribute,
        nodeValue: attribute.value,
        ownerElement: view,
        ownerDocument: view.ownerDocument,
      }),
    ),
  );
  for (const child of node.children) append(view, child);
}

/** The document that holds these nodes. */
export function pathDocument(nodes: readonly XmlNode[]): PathNode {
  const document = new PathNode('document', -1);
  for (const node of nodes.toSorted((a, b) => a.range.start - b.range.start)) append(document, node);
  return document;
}

/** Microsoft's engine gives the default namespace this prefix, and a hand-written path may use it too. */
export const DEFAULT_PREFIX = '_defaultNamespace';

/** What may stand before a parenthesis, with the least and the most arguments. */
const CALLABLE: readonly [names: string, least: number, most: number][] = [
  ['last position true false node text comment', 0, 0],
  ['local-name namespace-uri name string string-length normalize-space number processing-instruction', 0, 1],
  ['count id boolean not lang sum floor ceiling round and or div mod', 1, 1],
  ['starts-with contains substring-before substring-after', 2, 2],
  ['substring', 2, 3],
  ['translate', 3, 3],
  ['concat', 2, Infinity],
];

/** Counts the arguments of a call, in the text after its opening parenthesis. */
function argumentCount(rest: string): number {
  let count = rest.trimStart().startsWith(')') ? 0 : 1;
  let depth = 0;
  for (const character of rest) {
    depth += character === '(' ? 1 : character === ')' ? -1 : 0;
    if (depth < 0) break;
    if (character === ',' && depth === 0) count++;
  }
  return count;
}

/** .NET refuses these before it looks at any node. The package would refuse them only on meeting one. */
function faultIn(path: string, namespaces: (prefix: string) => string | undefined): string | undefined {
  const bare = path.replace(/'[^']*'|"[^"]*"/g, "''");
  if (bare.includes('$')) return 'it cannot have variables';
  for (const { 0: whole, 1: name = '', 2: next, index } of bare.matchAll(/([\p{L}_][\p{L}\p{N}_.-]*)(::|:|\s*\()?/gu)) {
    if (next === ':' && !namespaces(name)) return `the prefix ${name} is not known there`;
    if (!next?.endsWith('(')) continue;
    const [known, least = 0, most = 0] = CALLABLE.find(([names]) => names.split(' ').includes(name)) ?? [];
    if (!known) return `XPath 1.0 has no function ${name}`;
    const count = argumentCount(bare.slice(index + whole.length));
    if (count < least || count > most) return `${name} has the wrong number of arguments`;
  }
  return undefined;
}

interface Evaluator {
  select(options: { node: PathNode; namespaces: (prefix: string) => string | undefined }): PathNode[];
}

/** The nodes that a path selects, in document order. Its prefixes are those of `scope`. Throws a TransformError. */
export function select(path: string, node: PathNode, scope?: XmlElement): PathNode[] {
  const namespaces = (prefix: string): string | undefined =>
    namespaceAt(scope, prefix === DEFAULT_PREFIX ? '' : prefix) || undefined;
  const refusal = (why: string): TransformError => new TransformError('bad-syntax', `${shownPath(path)} ${why}.`);
  const fault = faultIn(path, namespaces);
  if (fault) throw refusal(`is not a valid path: ${fault}`);
  try {
    return (parse(path) as unknown as Evaluator).select({ node, namespaces });
  } catch {
    throw refusal('is not an XPath 1.0 expression that selects nodes');
  }
}

export const shownPath = (path: string): string => path.replaceAll(`${DEFAULT_PREFIX}:`, '');
