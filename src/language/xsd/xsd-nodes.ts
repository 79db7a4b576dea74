import { escapeValue } from '../../xml/splice-values';

/** An element of the XML Schema namespace. */
export interface XsdNode {
  tag: string;
  attributes: Record<string, string>;
  children: XsdNode[] | string;
}

/** Something to offer in completion, with its help. */
export type Offer = readonly [value: string, help?: string];

export function xs(tag: string, attributes: XsdNode['attributes'] = {}, ...children: XsdNode[]): XsdNode {
  return { tag, attributes, children };
}

export function documented(help: string | undefined, node: XsdNode): XsdNode {
  if (!help || typeof node.children === 'string') return node;
  const annotation = xs('annotation', {}, { tag: 'documentation', attributes: {}, children: help });
  return { ...node, children: [annotation, ...node.children] };
}

const restriction = (facets: XsdNode[]): XsdNode =>
  xs('simpleType', {}, xs('restriction', { base: 'xs:string' }, ...facets));

/**
 * Declares a simple type whose values an editor offers. A validator also accepts whatever matches `pattern`, or any
 * text when there is no pattern.
 */
export function offering(name: string, offers: readonly Offer[], pattern?: string): XsdNode {
  const values = [...new Map(offers.map(([value, help]) => [value, help]))];
  const enumeration = values.map(([value, help]) => documented(help, xs('enumeration', { value })));
  const others = pattern === undefined ? [] : [xs('pattern', { value: pattern })];
  return xs('simpleType', { name }, xs('union', {}, restriction(enumeration), restriction(others)));
}

export function attribute(name: string, type: string, help: string, use?: 'required'): XsdNode {
  return documented(help, xs('attribute', { name, type, ...(use && { use }) }));
}

/** log4net passes over stray text and unknown attributes, so every type takes them. */
export function complexType(name: string, content: XsdNode, attributes: XsdNode[]): XsdNode {
  return xs(
    'complexType',
    { name, mixed: 'true' },
    content,
    ...attributes,
    xs('anyAttribute', { processContents: 'skip' }),
  );
}

export function element(name: string, type: string, help?: string): XsdNode {
  return documented(help, xs('element', { name, type }));
}

export function anyOf(...particles: XsdNode[]): XsdNode {
  return xs('choice', { minOccurs: '0', maxOccurs: 'unbounded' }, ...particles);
}

const escapeLines = (text: string): string => text.replace(/.+/g, (line) => escapeValue(line, '"'));

export function print({ tag, attributes, children }: XsdNode, indent = ''): string {
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${escapeValue(value, '"')}"`);
  const start = `${indent}<xs:${tag}${pairs.join('')}`;
  if (typeof children === 'string') return `${start}>${escapeLines(children)}</xs:${tag}>\n`;
  if (children.length === 0) return `${start} />\n`;
  return `${start}>\n${children.map((child) => print(child, `${indent}  `)).join('')}${indent}</xs:${tag}>\n`;
}
