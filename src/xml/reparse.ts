import { differenceOf } from './difference';
import { parseXml } from './parse';
import { childElements, type XmlElement } from './tree';

/** The child elements of one parent after an edit. */
export interface EditedChildren {
  /** The old elements in front of the edit. */
  before: XmlElement[];
  /** The old elements that the edit touches. */
  removed: XmlElement[];
  /** What now stands in their place. Their ranges do not refer to the new text. */
  added: XmlElement[];
  /** The old elements behind the edit, with their old ranges. */
  after: XmlElement[];
}

/**
 * Parses only those children of `parent` in which `newText` differs from `oldText`. Gives undefined when the edit reaches
 * outside the parent's content, or when that part of the text is not well formed by itself.
 */
export function reparseChildren(parent: XmlElement, oldText: string, newText: string): EditedChildren | undefined {
  const edit = differenceOf(oldText, newText);
  const { startTag, endTag } = parent;
  if (!endTag || edit.start < startTag.end || edit.end > endTag.start) return undefined;
  const children = childElements(parent);
  const before = children.filter(({ range }) => range.end <= edit.start);
  const after = children.filter(({ range }) => range.start >= edit.end);
  const start = before.at(-1)?.range.end ?? startTag.end;
  const end = (after[0]?.range.start ?? endTag.start) + newText.length - oldText.length;
  const parsed = parseXml(`<part>${newText.slice(start, end)}</part>`);
  if (!parsed.ok) return undefined;
  const removed = children.slice(before.length, children.length - after.length);
  return { before, removed, added: childElements(parsed.document.root), after };
}
