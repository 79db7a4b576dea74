import { descendants, UnsupportedRegex, type RegexNode } from './tree';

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
 * Refuses a backreference to a group that may not have matched. Such a reference fails in .NET, but matches an empty
 * text in JavaScript, which also forgets groups at each round of a loop. The caller has checked that no group which is
 * referred to occurs twice.
 */
function checkReferences(tree: RegexNode): void {
  const matched = new Set<number>();

  /** Visits a part that a match may leave out. Its groups count as matched only inside it. */
  function visitOptional(node: RegexNode, backwards: boolean): void {
    const own: number[] = [];
    visit(node, backwards, own);
    for (const group of own) matched.delete(group);
  }

  function visit(node: RegexNode, backwards: boolean, own: number[]): void {
    switch (node.kind) {
      case 'reference':
        if (matched.has(node.group)) return;
        throw new UnsupportedRegex('a backreference to a group that may not have matched', node.offset);
      case 'sequence':
        for (const child of backwards ? node.children.toReversed() : node.children) visit(child, backwards, own);
        return;
      case 'choice':
        for (const child of node.children) {
          if (node.children.length > 1) visitOptional(child, backwards);
          else visit(child, backwards, own);
        }
        return;
      case 'capture':
        visit(node.child, backwards, own);
        matched.add(node.group);
        own.push(node.group);
        return;
      case 'atomic':
        return visit(node.child, backwards, own);
      case 'repeat':
        return node.min === 0 ? visitOptional(node.child, backwards) : visit(node.child, backwards, own);
      case 'look':
        return node.negated ? visitOptional(node.child, node.behind) : visit(node.child, node.behind, own);
    }
  }

  visitOptional(tree, false);
}

/**
 * Refuses a loop whose body can be empty. After an empty round .NET leaves the loop, while JavaScript tries for a
 * longer round. That changes the answer only where the first match is kept, as in an atomic group or a capture.
 */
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
  const uses = new Map<number, number>();
  for (const node of nodes) if (node.kind === 'capture') uses.set(node.group, (uses.get(node.group) ?? 0) + 1);
  const shared = references.find(({ group }) => (uses.get(group) ?? 0) > 1);
  if (shared) throw new UnsupportedRegex('a backreference to a name that several groups share', shared.offset);
  checkReferences(tree);
  checkEmptyRounds(tree, 'beside a backreference');
}
