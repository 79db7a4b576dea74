import type { LoggerNode } from '../../../views/view-model';

/**
 * Lists the loggers from top to bottom. A folded logger keeps its first child, since the tree draws no chevron without
 * one.
 */
export function unfoldedLoggers(node: LoggerNode, isFolded: (node: LoggerNode) => boolean): LoggerNode[] {
  const below = isFolded(node)
    ? node.children.slice(0, 1)
    : node.children.flatMap((child) => unfoldedLoggers(child, isFolded));
  return [node, ...below];
}

/**
 * Returns the tree of the `kept` loggers. A branch that loses nothing stays the same object, so that React skips it.
 */
export function pruned(node: LoggerNode, kept: ReadonlySet<LoggerNode>): LoggerNode {
  const children = node.children.filter((child) => kept.has(child)).map((child) => pruned(child, kept));
  return node.children.every((child, index) => child === children[index]) ? node : { ...node, children };
}

/** Returns the tree of the loggers whose names hold `search`, with their ancestors. */
export function matching(node: LoggerNode, search: string): LoggerNode {
  const holds = ({ name }: LoggerNode): boolean => name?.toLowerCase().includes(search.toLowerCase()) ?? false;
  const children = node.children.map((child) => matching(child, search));
  return { ...node, children: children.filter((child) => holds(child) || child.children.length > 0) };
}
