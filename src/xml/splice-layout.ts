import type { Range, TextEdit } from './range';
import { textNodesOf, type StyledText } from './splice-values';
import { indentBefore, lineEndAt } from './style';
import { attributeOf, childElements, descendants, type XmlElement } from './tree';

const LINE_ENDS = /\r\n?|\n/g;

/** Whether white space between the element's tags may be a part of a value. */
function holdsText(element: XmlElement): boolean {
  return textNodesOf(element).length > 0 || attributeOf(element, 'xml:space')?.value === 'preserve';
}

/**
 * Replaces a stretch of white space by what `write` makes of its line ends. A gap that holds a processing instruction
 * stays as it is.
 */
function rewriteGap(text: string, gap: Range, write: (lineEnds: string[]) => string): TextEdit[] {
  const old = text.slice(gap.start, gap.end);
  if (/[^ \t\r\n]/.test(old)) return [];
  const space = write(old.match(LINE_ENDS) ?? []);
  return space === old ? [] : [{ ...gap, text: space }];
}

function formatStartTag({ text, style }: StyledText, element: XmlElement, inner: string): TextEdit[] {
  let { end } = element.nameRange;
  const edits = element.attributes.flatMap(({ range }) => {
    const gap = { start: end, end: range.start };
    end = range.end;
    return rewriteGap(text, gap, ([lineEnd]) => (lineEnd ? lineEnd + inner : ' '));
  });
  const closer = element.endTag ? '>' : '/>';
  const space = element.endTag ? '' : style.emptyEnd.slice(0, -closer.length);
  return [...edits, ...rewriteGap(text, { start: end, end: element.startTag.end - closer.length }, () => space)];
}

function formatContent({ text }: StyledText, element: XmlElement, outer: string, inner: string): TextEdit[] {
  const { startTag, endTag, children } = element;
  if (!endTag) return [];
  let start = startTag.end;
  const newLine = (lineEnds: string[]): string => lineEnds[0] ?? lineEndAt(text, start);
  const edits = children.flatMap(({ kind, range }, index) => {
    const edit = rewriteGap(text, { start, end: range.start }, (lineEnds) => {
      if (kind === 'comment' && lineEnds.length === 0) return ' ';
      const blankLine = index > 0 ? (lineEnds[1] ?? '') : '';
      return newLine(lineEnds) + blankLine + inner;
    });
    start = range.end;
    return edit;
  });
  const close = (lineEnds: string[]): string =>
    children.length + lineEnds.length > 0 ? newLine(lineEnds) + outer : '';
  return [...edits, ...rewriteGap(text, { start, end: endTag.start }, close)];
}

/**
 * Puts each element on a line of its own, indented in the file's own unit. Only white space that carries no meaning
 * changes. A comment that ends a line stays there, and several blank lines shrink to one.
 */
export function formatElement(source: StyledText, scope: XmlElement): TextEdit[] {
  const edits: TextEdit[][] = [];
  const pending = [{ element: scope, outer: indentBefore(source.text, scope.range.start) ?? '' }];
  for (const { element, outer } of pending) {
    const inner = outer + source.style.indentUnit;
    edits.push(formatStartTag(source, element, inner));
    if (holdsText(element) && element !== scope) continue;
    edits.push(formatContent(source, element, outer, inner));
    for (const child of childElements(element)) pending.push({ element: child, outer: inner });
  }
  return edits.flat();
}

/**
 * Indents the lines of an element after its first, as if the element began at `indent`. Lines inside values stay as
 * they are.
 */
export function shiftElement(text: string, scope: XmlElement, indent: string): TextEdit[] {
  const old = indentBefore(text, scope.range.start) ?? '';
  const values = descendants(scope).flatMap((element) => [
    ...element.attributes.map(({ valueRange }) => valueRange),
    ...(holdsText(element) && element !== scope ? [{ start: element.startTag.end, end: element.range.end }] : []),
  ]);
  const lines = text.slice(scope.range.start, scope.range.end).matchAll(/[\r\n](?=[ \t]*[^ \t\r\n])/g);
  return [...lines]
    .map(({ index }) => scope.range.start + index + 1)
    .filter(
      (start) => text.startsWith(old, start) && !values.some((value) => value.start < start && start <= value.end),
    )
    .map((start) => ({ start, end: start + old.length, text: indent }));
}
