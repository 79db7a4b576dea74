import { isApplicationRoot } from '../../config/application-sections';
import { attributeText } from '../../config/elements';
import { isSection, sectionsIn } from '../../config/tags';
import { parseXml } from '../../xml/parse';
import type { Range } from '../../xml/range';
import { textNodesOf } from '../../xml/splice-values';
import { childElements, type XmlAttribute, type XmlElement } from '../../xml/tree';
import { homeOf } from '../snippet-parts';

/** Well-formed pasted XML, sorted by where each element belongs. An element's text includes the comments above it. */
export interface Snippet {
  /** Whether the text is one document with one section, which can be opened as it is. */
  isWholeConfig: boolean;
  parts: Record<'section' | 'logger' | 'appender', string[]>;
  hasAppender: boolean;
  sectionAttributes: XmlAttribute[];
  /** Whether there is a `<configSections>` or a `<section>` for log4net. */
  declaresSection: boolean;
  /** Text directly inside `<log4net>`, which log4net ignores. */
  strayText: string[];
  /** The elements that are not log4net's, such as `<appSettings>`. */
  others: { name: string; text: string }[];
}

const declares = (element: XmlElement): boolean =>
  element.name === 'configSections'
    ? childElements(element).some(declares)
    : element.name === 'section' && attributeText(element, 'name') === 'log4net';

/** Lists the child elements, each with the comments above it. The last one also takes the comments below it. */
export function childrenWithComments(parent: XmlElement): { element: XmlElement; range: Range }[] {
  const found: { element: XmlElement; range: Range }[] = [];
  let comments: Range | undefined;
  for (const child of parent.children) {
    if (child.kind === 'comment') comments = { start: (comments ?? child.range).start, end: child.range.end };
    if (child.kind !== 'element') continue;
    found.push({ element: child, range: { start: (comments ?? child.range).start, end: child.range.end } });
    comments = undefined;
  }
  const last = found.at(-1);
  if (last && comments) last.range.end = comments.end;
  return found;
}

function sortInto(snippet: Snippet, text: string, parent: XmlElement): void {
  snippet.strayText.push(...textNodesOf(parent).map(({ value }) => value));
  for (const { element, range } of childrenWithComments(parent)) {
    const home = isSection(parent) ? 'section' : homeOf(element);
    if (!isSection(parent) && (sectionsIn(element).length > 0 || isApplicationRoot(element))) {
      if (isSection(element)) snippet.sectionAttributes.push(...element.attributes);
      const { parts } = snippet;
      const first = parts.section.length;
      sortInto(snippet, text, element);
      // The comments around a section go with its first and last parts.
      if (parts.section.length === first) continue;
      parts.section[first] = text.slice(range.start, element.range.start) + parts.section[first];
      parts.section[parts.section.length - 1] += text.slice(element.range.end, range.end);
    } else if (home) {
      snippet.parts[home].push(text.slice(range.start, range.end));
      snippet.hasAppender ||= element.name === 'appender';
    } else {
      snippet.declaresSection ||= declares(element);
      snippet.others.push({ name: element.name, text: text.slice(range.start, range.end) });
    }
  }
}

/** Returns undefined when the text is not well formed, or has nothing of log4net's. */
export function readSnippet(text: string): Snippet | undefined {
  const siblings = `<pasted>${text.replace(/<\?xml\s[^>]*>|<!DOCTYPE[^>[]*(\[[^]*?])?\s*>/g, '')}</pasted>`;
  const parsed = parseXml(siblings);
  if (!parsed.ok) return undefined;
  const { root } = parsed.document;
  const sections = sectionsIn(root).length;
  const isDocument = parseXml(text).ok;
  // An application's config without a section, or another library's, is no snippet. Problems explains it.
  if (isDocument && sections !== 1 && (sections > 1 || childElements(root).some(isApplicationRoot))) return undefined;
  const snippet: Snippet = {
    isWholeConfig: isDocument && sections === 1,
    parts: { section: [], logger: [], appender: [] },
    hasAppender: false,
    sectionAttributes: [],
    declaresSection: false,
    strayText: [],
    others: [],
  };
  sortInto(snippet, siblings, root);
  return sections > 0 || snippet.declaresSection || Object.values(snippet.parts).flat().length > 0
    ? snippet
    : undefined;
}
