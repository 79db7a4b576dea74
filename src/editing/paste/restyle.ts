import { textNodesOf } from '../../xml/splice-values';
import { indentBefore, lineEndAt, type XmlStyle } from '../../xml/style';
import { descendants, type XmlNode } from '../../xml/tree';
import type { Draft } from '../draft';

/** Nodes of another text, on their way into a config. */
export interface Part {
  text: string;
  nodes: readonly XmlNode[];
}

interface Layout {
  style: XmlStyle;
  lineEnd: string;
  /** It is undefined when everything goes on one line. */
  indent: string | undefined;
}

const newLine = ({ lineEnd, indent }: Layout): string => (indent === undefined ? '' : lineEnd + indent);

/** Writes a node in another file's layout. Values and comments keep their spelling. */
export function restyle(text: string, node: XmlNode, layout: Layout): string {
  const { style, lineEnd, indent } = layout;
  const source = (start: number, end: number): string => text.slice(start, end).replace(/\r\n?|\n/g, lineEnd);
  if (node.kind !== 'element') return source(node.range.start, node.range.end);
  const attributes = node.attributes.map(({ name, quote: own, valueRange }) => {
    const value = source(valueRange.start, valueRange.end);
    const quote = value.includes(style.quote) ? own : style.quote;
    return ` ${name}=${quote}${value}${quote}`;
  });
  const open = `<${node.name}${attributes.join('')}`;
  if (node.children.length === 0) return open + style.emptyEnd;
  if (textNodesOf(node).length > 0) return `${open}>${source(node.startTag.end, node.range.end)}`;
  const outer = style.oneLiners.has(node.name) ? undefined : indent;
  const inner = { ...layout, indent: outer === undefined ? undefined : outer + style.indentUnit };
  const content = restyleAll({ text, nodes: node.children }, inner);
  return `${open}>${newLine(inner)}${content}${newLine({ ...layout, indent: outer })}</${node.name}>`;
}

function restyleAll({ text, nodes }: Part, layout: Layout): string {
  const written = nodes.map((node, index) => {
    const above = nodes[index - 1];
    const endsLine = above && node.kind === 'comment' && /^[ \t]+$/.test(text.slice(above.range.end, node.range.start));
    return (!above ? '' : endsLine ? ' ' : newLine(layout)) + restyle(text, node, layout);
  });
  return written.join('');
}

const PLACEHOLDER = 'log4net-studio-pasted';

/** Writes a part where `insert` puts a placeholder, which shows how the part has to be indented. */
export function placePart(draft: Draft, part: Part, insert: (placeholder: string) => void): void {
  insert(`<${PLACEHOLDER}/>`);
  const place = descendants(draft.configuration.document.root).find(({ name }) => name === PLACEHOLDER);
  if (!place) throw new Error('The placeholder for pasted XML was not inserted.');
  const { text, style } = draft;
  const layout = { style, lineEnd: lineEndAt(text, place.range.end), indent: indentBefore(text, place.range.start) };
  draft.apply([{ ...place.range, text: restyleAll(part, layout) }]);
}
