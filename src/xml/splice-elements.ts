import type { Range, TextEdit } from './range';
import { endOfRemarks } from './splice-insert';
import type { Source } from './splice-values';
import { indentBefore, isLineEnd, skipSpaces, skipSpacesBack } from './style';
import type { XmlElement } from './tree';

/** One range for each run of elements that only white space separates. An element inside another adds nothing. */
function runsOf(text: string, elements: readonly XmlElement[]): Range[] {
  const runs: Range[] = [];
  for (const { range } of elements.toSorted((a, b) => a.range.start - b.range.start)) {
    const last = runs.at(-1);
    if (last && !/[^ \t\r\n]/.test(text.slice(last.end, range.start))) last.end = Math.max(last.end, range.end);
    else runs.push({ ...range });
  }
  return runs;
}

function withItsSpace(text: string, run: Range): Range {
  const start = skipSpacesBack(text, run.start);
  const end = skipSpaces(text, run.end);
  if (indentBefore(text, run.start) === undefined) return { start, end: run.end };
  if (!isLineEnd(text[end])) return { start: run.start, end };

  const nextLine = end + (text.startsWith('\r\n', end) ? 2 : 1);
  const next = skipSpaces(text, nextLine);
  const lineAbove = skipSpacesBack(text, start - (text.endsWith('\r\n', start) ? 2 : 1));
  // The blank line that set the element apart goes too, when it would have nothing left to separate.
  const isSpare = isLineEnd(text[lineAbove - 1]) && (isLineEnd(text[next]) || text.startsWith('</', next));
  return { start: isSpare ? lineAbove : start, end: nextLine };
}

/** Each goes with the lines that it has to itself. Comments around it stay. */
export function removeElements({ text }: Source, elements: readonly XmlElement[]): TextEdit[] {
  return runsOf(text, elements).map((run) => ({ ...withItsSpace(text, run), text: '' }));
}

/** With the comments that speak of it: those right above it, unless they are disabled markup, and those that end its line. */
function withRemarks(text: string, element: XmlElement): Range {
  const siblings = element.parent?.children ?? [];
  let { start } = element.range;
  for (const above of siblings.slice(0, siblings.indexOf(element)).reverse()) {
    const isRemark = above.kind === 'comment' && !above.value.includes('<');
    const isAdjacent = /^[ \t]*(\r\n?|\n)[ \t]*$/.test(text.slice(above.range.end, start));
    if (!isRemark || !isAdjacent || indentBefore(text, above.range.start) === undefined) break;
    start = above.range.start;
  }
  return { start, end: endOfRemarks(text, element.range.end) ?? element.range.end };
}

/** Puts `order[i]` in the place of `places[i]`. Both list the same siblings. */
export function reorderElements(
  { text }: Source,
  places: readonly XmlElement[],
  order: readonly XmlElement[],
): TextEdit[] {
  return places.flatMap((place, index) => {
    const element = order[index] ?? place;
    if (element === place) return [];
    const { start, end } = withRemarks(text, element);
    return [{ ...withRemarks(text, place), text: text.slice(start, end) }];
  });
}

/** In both tags. */
export function renameElement({ name: old, nameRange, endTag }: XmlElement, name: string): TextEdit[] {
  if (name === old) return [];
  const inEndTag = endTag ? [{ start: endTag.start + 2, end: endTag.start + 2 + old.length }] : [];
  return [nameRange, ...inEndTag].map(({ start, end }) => ({ start, end, text: name }));
}
