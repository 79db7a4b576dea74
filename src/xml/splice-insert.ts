import { openingComment, wantsBlankLine } from './blank-lines';
import type { TextEdit } from './range';
import { escapeValue, type StyledText } from './splice-values';
import { indentBefore, isLineEnd, isOneLiner, lineEndAt, skipSpaces, skipSpacesBack, type XmlStyle } from './style';
import { childElements, type XmlElement } from './tree';

/** An element to be written. Values are plain text. */
export interface Markup {
  name: string;
  attributes: [name: string, value: string][];
  children: Markup[];
}

/**
 * Writes markup in the file's style. `newLine` is a line end followed by the element's indentation. Without it,
 * everything goes on one line.
 */
function render(markup: Markup | string, style: XmlStyle, newLine?: string): string {
  if (typeof markup === 'string') return markup;
  const { name, attributes, children } = markup;
  const { quote } = style;
  const written = attributes.map(([key, value]) => ` ${key}=${quote}${escapeValue(value, quote)}${quote}`);
  const open = `<${name}${written.join('')}`;
  if (children.length === 0) return open + style.emptyEnd;
  const outer = style.oneLiners.has(name) ? undefined : newLine;
  const inner = outer && outer + style.indentUnit;
  const content = children.map((child) => (inner ?? '') + render(child, style, inner)).join('');
  return `${open}>${content}${outer ?? ''}</${name}>`;
}

/**
 * Returns the end of the comments between an offset and the end of its line, or the offset itself if there are none.
 * Returns undefined when other markup follows on the line.
 */
export function endOfTrailingComments(text: string, offset: number): number | undefined {
  for (let end = offset; ;) {
    const next = skipSpaces(text, end);
    if (isLineEnd(text[next])) return end;
    if (!text.startsWith('<!--', next)) return undefined;
    end = text.indexOf('-->', next + '<!--'.length) + '-->'.length;
  }
}

/** Fills an element that is empty, and gives it an end tag if it closes itself. */
function insertFirstContent({ text, style }: StyledText, parent: XmlElement, markup: Markup | string): TextEdit {
  const indent = style.oneLiners.has(parent.name) ? undefined : indentBefore(text, parent.range.start);
  const outer = indent === undefined ? undefined : lineEndAt(text, parent.range.end) + indent;
  const inner = outer && outer + style.indentUnit;
  const content = (inner ?? '') + render(markup, style, inner) + (outer ?? '');
  if (parent.endTag) return { start: parent.startTag.end, end: parent.endTag.start, text: content };
  const { end } = parent.range;
  return { start: skipSpacesBack(text, end - '/>'.length), end, text: `>${content}</${parent.name}>` };
}

function outlineOf(markup: Markup | string): { name: string; hasChildren: boolean } {
  if (typeof markup !== 'string') return { name: markup.name, hasChildren: markup.children.length > 0 };
  return { name: /<([\w:.-]+)/.exec(markup)?.[1] ?? '', hasChildren: markup.includes('</') };
}

function indentOfChildren({ text, style }: StyledText, parent: XmlElement, neighbour: XmlElement | undefined): string {
  const candidates = [...(neighbour ? [neighbour] : []), ...childElements(parent)];
  for (const { range } of candidates) {
    const indent = indentBefore(text, range.start);
    if (indent !== undefined) return indent;
  }
  const outer = indentBefore(text, parent.range.start) ?? indentBefore(text, parent.endTag?.start ?? 0);
  return (outer ?? '') + style.indentUnit;
}

/**
 * Adds a child after the child `after`, or else first, laid out as its siblings are. A string is ready-made XML.
 * Two insertions into one parent must not be planned on the same text: the first may have to open the parent.
 */
export function insertElement(
  source: StyledText,
  parent: XmlElement,
  after: XmlElement | undefined,
  markup: Markup | string,
): TextEdit[] {
  const { text, style } = source;
  if (!parent.endTag || skipSpaces(text, parent.startTag.end) === parent.endTag.start) {
    return [insertFirstContent(source, parent, markup)];
  }
  const siblings = childElements(parent);
  const above = after ?? openingComment(text, parent);
  const offset = (above?.range ?? parent.startTag).end;
  if (isOneLiner(text, parent)) {
    const lastStart = siblings.at(-1)?.range.start ?? offset;
    const gap = text.slice(skipSpacesBack(text, lastStart), lastStart);
    return [{ start: offset, end: offset, text: gap + render(markup, style) }];
  }
  const commentsEnd = endOfTrailingComments(text, offset);
  const start = commentsEnd === undefined ? offset : skipSpaces(text, commentsEnd);
  const lineEnd = lineEndAt(text, start);
  const newLine = lineEnd + indentOfChildren(source, parent, after);
  const blankLine = wantsBlankLine(text, parent, after ?? siblings[0], outlineOf(markup)) ? lineEnd : '';
  const element = newLine + render(markup, style, newLine);
  return [{ start, end: start, text: above ? blankLine + element : element + blankLine }];
}
