import type { Range } from './range';
import { indentBefore, isLineEnd, skipSpaces } from './style';
import { attributeOf, type XmlComment, type XmlElement, type XmlNode } from './tree';

const MARKUP = /<\/[\w:.-]+>|\/>|<[\w:.-]+\s[^<>]*=\s*["']/;
const LICENCE = /copyright|©|\blicen[cs]ed?\b|all rights reserved/i;
/** A row of signs, as in `===== Files =====`, marks a part of the file. */
const RULER = /([=*#~_+])\1{3}|(- ){4}/;
/** A longer comment uses an element's words by chance. */
const MAX_CAPTION_WORDS = 25;
const ONE_LINE_END = /^[ \t]*(\r\n?|\n)[ \t]*$/;

const isRemark = (node: XmlNode | undefined): node is XmlComment =>
  node?.kind === 'comment' && !MARKUP.test(node.value) && !LICENCE.test(node.value);

/** Splits names such as `Shop.ErrorFile` and prose alike into words in lower case. */
const wordsOf = (text: string): string[] =>
  text
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/[\p{L}\p{N}]{3,}/gu) ?? [];

const wordsNaming = ({ localName, attributes }: XmlElement): string[] =>
  wordsOf([localName, ...attributes.map(({ value }) => value)].join(' '));

/** The remarks on the lines right above an element, the nearest first. */
function remarksAbove(text: string, element: XmlElement): XmlComment[] {
  const siblings = element.parent?.children ?? [];
  const remarks: XmlComment[] = [];
  let { start } = element.range;
  for (const above of siblings.slice(0, siblings.indexOf(element)).reverse()) {
    if (!isRemark(above) || !ONE_LINE_END.test(text.slice(above.range.end, start))) break;
    start = above.range.start;
    if (indentBefore(text, start) === undefined) break;
    remarks.push(above);
  }
  return remarks;
}

/** The elements of the same kind that follow without a remark between, which a comment above may describe too. */
function followersOf(element: XmlElement): XmlElement[] {
  const siblings = element.parent?.children ?? [];
  const later = siblings.slice(siblings.indexOf(element) + 1);
  const followers: XmlElement[] = [];
  for (const node of later) {
    if (isRemark(node) || (node.kind === 'element' && node.name !== element.name)) break;
    if (node.kind === 'element') followers.push(node);
  }
  return followers;
}

/** Whether a comment is a heading by its form: it has a ruler, or speaks of "appenders" above an appender. */
function isHeading({ value }: XmlComment, { localName }: XmlElement): boolean {
  const plural = `${localName.replace(/-.*/, '').replace(/y$/, 'ie')}s`;
  return RULER.test(value) || wordsOf(value).includes(plural);
}

/** Some people write each comment below its element, which shows in a parent that ends with one. */
function hasRemarksBelow(text: string, { children }: XmlElement): boolean {
  const [above, last] = children.slice(-2);
  if (above?.kind !== 'element' || !isRemark(last)) return false;
  return ONE_LINE_END.test(text.slice(above.range.end, last.range.start));
}

function ownRemarksAbove(text: string, element: XmlElement): XmlComment[] {
  const remarks = remarksAbove(text, element);
  const heading = remarks.findIndex((remark) => isHeading(remark, element));
  const candidates = heading < 0 ? remarks : remarks.slice(0, heading);
  const followers = followersOf(element);
  const isInDoubt = followers.length > 0 || (element.parent !== undefined && hasRemarksBelow(text, element.parent));
  if (!isInDoubt) return candidates;
  // The comment is this element's own only if it is short and uses a word that sets the element apart.
  const shared = new Set([...wordsOf(element.localName), ...followers.flatMap(wordsNaming)]);
  const own = new Set(wordsNaming(element));
  const words = candidates.flatMap(({ value }) => wordsOf(value));
  const namesThis = words.some((word) => own.has(word) && !shared.has(word));
  const namesAnother = words.some((word) => shared.has(word) && !own.has(word));
  return namesThis && !namesAnother && words.length <= MAX_CAPTION_WORDS ? candidates : [];
}

/**
 * The range of an element with the comments that say nothing once it is gone: those right above it and the one that
 * ends its line. Headings, licences and commented-out markup are left out, and so is any comment in doubt. A comment on
 * a single value is left out too, since it often lists the choices, and stays of use when the value is cleared.
 */
export function rangeWithOwnComments(text: string, element: XmlElement): Range {
  const { range, parent } = element;
  if (attributeOf(element, 'value') || indentBefore(text, range.start) === undefined) return range;
  const next = parent?.children[parent.children.indexOf(element) + 1];
  const endsLine =
    isRemark(next) &&
    next.range.start === skipSpaces(text, range.end) &&
    isLineEnd(text[skipSpaces(text, next.range.end)]);
  const end = endsLine ? next.range.end : range.end;
  if (!isLineEnd(text[skipSpaces(text, end)])) return range;
  return { start: ownRemarksAbove(text, element).at(-1)?.range.start ?? range.start, end };
}
