import type { LoggerNode } from '../../../views/view-model';

/** About this many rows are in sight at once, beside those that the file declares. */
const ROWS = 24;

export const leadsToDeclared = ({ declared, children }: LoggerNode): boolean =>
  declared || children.some(leadsToDeclared);

/** How many loggers lie below a node. A namespace that only holds others does not count. */
export function loggersBelow({ children }: LoggerNode): number {
  return children.reduce((sum, child) => sum + Number(child.declared || !child.children[0]) + loggersBelow(child), 0);
}

/**
 * The namespaces that start folded in a tree with a project's loggers. The way to each declared logger is open, and the
 * others are opened from the top down for as long as their rows fit.
 */
export function foldedAtFirst(root: LoggerNode): Set<LoggerNode['name']> {
  const folded = new Set<LoggerNode['name']>();
  const reached = new Set([root]);
  // A loop over a set also visits what is added to it meanwhile.
  for (const node of reached) {
    const fits = reached.size + node.children.length <= ROWS;
    if (node === root || fits || node.children.some(leadsToDeclared))
      for (const child of node.children) reached.add(child);
    else foldAll(node, folded);
  }
  return folded;
}

function foldAll({ name, children }: LoggerNode, folded: Set<LoggerNode['name']>): void {
  if (children.length > 0) folded.add(name);
  for (const child of children) foldAll(child, folded);
}
