import type { AppenderId, LoggerName } from '../../../config/lookup';
import { addTo } from '../../../text/grouping';
import type { AppenderCard, LoggerNode } from '../../../views/view-model';
import { allLoggers, keyOf } from '../../store/subjects';

/** A logger or an appender: what a row or a card stands for. */
export type Part = { logger: LoggerName } | AppenderId;

/** One line of the picture, in the direction in which events go. One that ends at a logger is a stem of the tree. */
export interface Link<To extends Part = Part> {
  key: string;
  from: Part;
  to: To;
  /** The logger is not additive, so no event goes this way. */
  isCut?: boolean;
  /** The logger and all below it are OFF, so no event starts this way. */
  isSilent?: boolean;
}

/** An `<appender-ref>`. */
export type Reference = Link<AppenderId>;

export const isReference = (link: Link): link is Reference => 'appender' in link.to;

export function linkOf<To extends Part>(from: Part, to: To, isCut?: boolean): Link<To> {
  return { key: JSON.stringify([keyOf(from), keyOf(to)]), from, to, isCut };
}

const isSilenced = ({ level, children }: LoggerNode): boolean => level.name === 'OFF' && children.every(isSilenced);

export function linksOf(root: LoggerNode, cards: readonly AppenderCard[]): Link[] {
  const references = (from: Part, names: string[]): Link[] =>
    [...new Set(names)].map((appender) => linkOf(from, { appender }));
  const leaving = (node: LoggerNode, link: Link): Link => (isSilenced(node) ? { ...link, isSilent: true } : link);
  return [
    ...allLoggers(root).flatMap((node) => [
      ...node.children.map((child) =>
        leaving(child, linkOf({ logger: child.name }, { logger: node.name }, !child.additive)),
      ),
      ...references({ logger: node.name }, node.appenders).map((link) => leaving(node, link)),
    ]),
    ...cards.flatMap(({ id, forwardsTo }) => references(id, forwardsTo)),
  ];
}

function follow(links: readonly Link[], start: string, near: 'from' | 'to', far: 'from' | 'to'): string[] {
  const leaving = new Map<string, Link[]>();
  for (const link of links) if (!link.isCut && !link.isSilent) addTo(leaving, keyOf(link[near]), link);
  const reached = new Set([start]);
  // A loop over a set also visits what is added to it meanwhile.
  for (const key of reached) {
    for (const link of leaving.get(key) ?? []) reached.add(link.key).add(keyOf(link[far]));
  }
  return [...reached];
}

/**
 * Returns the keys of the parts and links that light up with the part or link that has `key`. For a logger that is
 * wherever its events go, and for an appender it is also wherever its events come from.
 */
export function litBy(key: string, links: readonly Link[]): Set<string> {
  const link = links.find((each) => each.key === key);
  if (link) return new Set([key, keyOf(link.from), keyOf(link.to)]);
  const isAppender = links.some((each) => isReference(each) && keyOf(each.to) === key);
  return new Set([...follow(links, key, 'from', 'to'), ...(isAppender ? follow(links, key, 'to', 'from') : [])]);
}

/** The reference that dragging one part onto another makes, if it makes one. */
export function referenceBetween(dragged: Part, target: Part, cards: readonly AppenderCard[]): Reference | undefined {
  if (keyOf(dragged) === keyOf(target)) return undefined;
  const forwards = (part: Part): boolean => cards.some(({ id, canForward }) => canForward && keyOf(id) === keyOf(part));
  const pairs = [
    [dragged, target],
    [target, dragged],
  ] as const;
  for (const [from, to] of pairs) {
    // A name finds only the first appender that has it.
    if ('appender' in to && !to.nth && ('logger' in from || forwards(from))) return linkOf(from, to);
  }
  return undefined;
}

export const nameOf = (part: Part): string => ('logger' in part ? (part.logger ?? 'root') : part.appender);
