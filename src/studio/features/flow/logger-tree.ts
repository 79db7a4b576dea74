import type { LoggerNode } from '../../../views/view-model';

/** The loggers from top to bottom. A folded one keeps its first child, which is what gives it a chevron. */
export function unfoldedLoggers(node: LoggerNode, isFolded: (node: LoggerNode) => boolean): LoggerNode[] {
  const below = isFolded(node)
    ? node.children.slice(0, 1)
    : node.children.flatMap((child) => unfoldedLoggers(child, isFolded));
  return [node, ...below];
}

/** The tree of the `kept` loggers. A branch that loses nothing stays the same object. */
export function pruned(node: LoggerNode, kept: ReadonlySet<LoggerNode>): LoggerNode {
  const children = node.children.filter((child) => kept.has(child)).map((child) => pruned(child, kept));
  return node.children.every((child, index) => child === children[index]) ? node : { ...node, children };
}

/** The loggers whose names hold `search`, with their ancestors. */
export function matching(node: LoggerNode, search: string): LoggerNode {
  const holds = ({ name }: LoggerNode): boolean => name?.toLowerCase().includes(search.toLowerCase()) ?? false;
  const children = node.children.map((child) => matching(child, search));
  return { ...node, children: children.filter((child) => holds(child) || child.children.length > 0) };
}

/** The type of a dragged logger's name, as JSON. */
export const LOGGER_DRAG = 'application/x-log4net-logger';
