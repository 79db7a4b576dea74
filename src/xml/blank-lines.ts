import { commonest } from './style';
import { childElements, type XmlElement, type XmlNode } from './tree';

const BLANK_LINE = /(\r\n|\n|\r(?!\n))[ \t]*[\r\n]/;

/** Whether a blank line lies between two children of `parent`. One inside a comment does not count. */
function isSetApart(text: string, parent: XmlElement, from: number, to: number): boolean {
  const nodes = parent.children.slice(from, to + 1);
  return nodes.slice(1).some(({ range }, index) => BLANK_LINE.test(text.slice(nodes[index]?.range.end, range.start)));
}

interface Gap {
  above: XmlElement;
  below: XmlElement;
  isBlank: boolean;
}

/** The gaps between the child elements, the last first, so that the latest habit wins a tie. */
function gapsIn(text: string, parent: XmlElement): Gap[] {
  const places = parent.children.flatMap((node, index) => (node.kind === 'element' ? [{ node, index }] : []));
  return places
    .flatMap(({ node: below, index }, nth) => {
      const last = places[nth - 1];
      return last ? [{ above: last.node, below, isBlank: isSetApart(text, parent, last.index, index) }] : [];
    })
    .reverse();
}

const isTopLevel = (parent: XmlElement): boolean => parent.name === 'log4net';

const hasChildren = (element: XmlElement): boolean => childElements(element).length > 0;

/**
 * Whether a new child is set apart from its neighbour by a blank line. The gaps that are most like the new one decide.
 * Without any, the children of `<log4net>` are set apart, as people write them, and those inside them are not.
 */
export function wantsBlankLine(
  text: string,
  parent: XmlElement,
  neighbour: XmlElement | undefined,
  child: { name: string; hasChildren: boolean },
): boolean {
  if (!neighbour) return false;
  const gaps = gapsIn(text, parent);
  const usual = (isLike: (gap: Gap) => boolean): boolean | undefined =>
    commonest(gaps.filter(isLike).map(({ isBlank }) => isBlank));
  const continuesRun = neighbour.name === child.name;
  const isInRun = ({ above, below }: Gap): boolean => above.name === below.name;
  const inOwnRun = continuesRun ? usual((gap) => isInRun(gap) && gap.below.name === child.name) : undefined;
  if (isTopLevel(parent)) return inOwnRun ?? usual((gap) => isInRun(gap) === continuesRun) ?? usual(() => true) ?? true;
  if (child.hasChildren) return inOwnRun ?? usual(({ below }) => hasChildren(below)) ?? false;
  if (continuesRun) return inOwnRun ?? false;
  return usual((gap) => !isInRun(gap) && !hasChildren(gap.above) && !hasChildren(gap.below)) ?? false;
}

/** The last of the comments that open `<log4net>` and speak of all of it: no element follows them directly. */
export function openingComment(text: string, parent: XmlElement): XmlNode | undefined {
  if (!isTopLevel(parent)) return undefined;
  const first = parent.children.findIndex(({ kind }) => kind !== 'comment');
  if (first < 0) return parent.children.at(-1);
  return parent.children.slice(0, first).findLast((_, index) => isSetApart(text, parent, index, index + 1));
}
