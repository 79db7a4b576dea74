import { descendants, type RegexNode, UnsupportedRegex } from './tree';

function canBeEmpty(node: RegexNode): boolean {
  switch (node.kind) {
    case 'set':
      return false;
    case 'sequence':
      return node.children.every(canBeEmpty);
    case 'choice':
      return node.children.some(canBeEmpty);
    case 'repeat':
      return node.min === 0 || canBeEmpty(node.child);
    case 'capture':
    case 'atomic':
      return canBeEmpty(node.child);
    default:
      return true;
  }
}

/**
 * A reference to a group that has not matched fails in .NET and matches nothing in JavaScript, which also forgets
 * groups at each round of a loop. Returns the groups that are sure to have matched after the node.
 */
function checkReferences(node: RegexNode, matched: readonly number[], backwards: boolean): readonly number[] {
  switch (node.kind) {
    case 'reference':
      if (matched.includes(node.group)) return matched;
      throw new UnsupportedRegex('a backreference to a group that may not have matched', node.offset);
    case 'sequence':
      return (backwards ? node.children.toReversed() : node.children).reduce(
        (soFar, child) => checkReferences(child, soFar, backwards),
        matched,
      );
    case 'choice':
      return node.children
        .map((child) => checkReferences(child, matched, backwards))
        .reduce((common, groups) => common.filter((group) => groups.includes(group)));
    case 'capture':
      return [...checkReferences(node.child, matched, backwards), node.group];
    case 'atomic':
    case 'repeat':
    case 'look': {
      const after = checkReferences(node.child, matched, node.kind === 'look' ? node.behind : backwards);
      return (node.kind === 'repeat' && node.min === 0) || (node.kind === 'look' && node.negated) ? matched : after;
    }
    default:
      return matched;
  }
}

/** After an empty round .NET leaves a loop, while JavaScript tries for a longer one. Only a kept first match shows that. */
function checkEmptyRounds(scope: RegexNode, where: string): void {
  for (const node of descendants(scope))
    if (node.kind === 'repeat' && node.max > node.min && canBeEmpty(node.child))
      throw new UnsupportedRegex(`a repeated part that can be empty, ${where}`, node.offset);
}

/** Throws an UnsupportedRegex where a translation could give another answer than .NET. */
export function checkExactness(tree: RegexNode): void {
  const nodes = descendants(tree);
  for (const node of nodes) if (node.kind === 'unsupported') throw new UnsupportedRegex(node.construct, node.offset);
  for (const node of nodes) if (node.kind === 'atomic') checkEmptyRounds(node, 'in an atomic group');
  // The matchers of .NET and Mono throw or never end on some of these.
  for (const node of nodes)
    if (node.kind === 'repeat' && node.lazy && node.max > 1 && canBeEmpty(node.child))
      throw new UnsupportedRegex('a lazily repeated part that can be empty', node.offset);
  const references = nodes.filter((node) => node.kind === 'reference');
  if (references.length === 0) return;
  const groups = nodes.flatMap((node) => (node.kind === 'capture' ? node.group : []));
  const shared = references.find(({ group }) => groups.indexOf(group) !== groups.lastIndexOf(group));
  if (shared) throw new UnsupportedRegex('a backreference to a name that several groups share', shared.offset);
  checkReferences(tree, [], false);
  checkEmptyRounds(tree, 'beside a backreference');
}
