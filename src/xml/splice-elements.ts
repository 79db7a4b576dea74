import { rangeWithOwnComments } from './own-comments';
import type { Range, TextEdit } from './range';
import { endOfTrailingComments } from './splice-insert';
import type { StyledText } from './splice-values';
import { indentBefore, isLineEnd, skipSpaces, skipSpacesBack } from './style';
import type { XmlElement } from './tree';

/** Joins elements that only white space separates into one range each. An element inside another adds nothing. */
function runsOf(text: string, elements: readonly XmlElement[]): Range[] {
  const runs: Range[] = [];
  const ranges = elements.map((element) => rangeWithOwnComments(text, element));
  for (const range of ranges.sort((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    if (last && !/[^ \t\r\n]/.test(text.slice(last.end, range.start))) last.end = Math.max(last.end, range.end);
    else runs.push({ ...range });
  }
  return runs;
}

/** Widens a range by the white space that would be left over: its whole lines, if it has them to itself. */
function rangeToRemove(text: string, run: Range, opensParent: boolean): Range {
  const start = skipSpacesBack(text, run.start);
  const end = skipSpaces(text, run.end);
  if (indentBefore(text, run.start) === undefined) return { start, end: run.end };
  if (!isLineEnd(text[end])) return { start: run.start, end };

  const nextLine = end + (text.startsWith('\r\n', end) ? 2 : 1);
  const next = skipSpaces(text, nextLine);
  const lineAbove = skipSpacesBack(text, start - (text.endsWith('\r\n', start) ? 2 : 1));
  // The blank line that set the element apart goes too, when it would have nothing left to separate.
  const isSpare = isLineEnd(text[lineAbove - 1]) && (isLineEnd(text[next]) || text.startsWith('</', next));
  const blankLinesBelow = /^([ \t]*[\r\n])*/.exec(text.slice(nextLine))?.[0] ?? '';
  if (!isSpare && opensParent) return { start, end: nextLine + blankLinesBelow.length };
  return { start: isSpare ? lineAbove : start, end: nextLine };
}

/** Removes elements, with their own comments and the lines that they have to themselves. */
export function removeElements({ text }: StyledText, elements: readonly XmlElement[]): TextEdit[] {
  const firstStarts = new Set(elements.map(({ parent }) => parent?.children[0]?.range.start));
  return runsOf(text, elements).map((run) => ({ ...rangeToRemove(text, run, firstStarts.has(run.start)), text: '' }));
}

/**
 * The range of an element with the comments that describe it: those right above it, unless they hold commented-out
 * markup, and those that end its line.
 */
function rangeWithComments(text: string, element: XmlElement): Range {
  const siblings = element.parent?.children ?? [];
  let { start } = element.range;
  for (const above of siblings.slice(0, siblings.indexOf(element)).reverse()) {
    const isProse = above.kind === 'comment' && !above.value.includes('<');
    const isAdjacent = /^[ \t]*(\r\n?|\n)[ \t]*$/.test(text.slice(above.range.end, start));
    if (!isProse || !isAdjacent || indentBefore(text, above.range.start) === undefined) break;
    start = above.range.start;
  }
  return { start, end: endOfTrailingComments(text, element.range.end) ?? element.range.end };
}

/** Puts `order[i]` in the place of `places[i]`. Both list the same siblings. */
export function reorderElements(
  { text }: StyledText,
  places: readonly XmlElement[],
  order: readonly XmlElement[],
): TextEdit[] {
  return places.flatMap((place, index) => {
    const element = order[index] ?? place;
    if (element === place) return [];
    const { start, end } = rangeWithComments(text, element);
    return [{ ...rangeWithComments(text, place), text: text.slice(start, end) }];
  });
}

/** Renames an element in its start tag and its end tag. */
export function renameElement({ name: old, nameRange, endTag }: XmlElement, name: string): TextEdit[] {
  if (name === old) return [];
  const edits = [{ ...nameRange, text: name }];
  if (endTag) {
    const start = endTag.start + '</'.length;
    edits.push({ start, end: start + old.length, text: name });
  }
  return edits;
}
