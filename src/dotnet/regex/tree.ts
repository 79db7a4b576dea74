import type { CharSet } from './char-set';

export type Anchor = 'start' | 'end' | 'endOrFinalNewline' | 'lineStart' | 'lineEnd';

/** A parsed pattern. Inline options are already worked into its sets and anchors. */
export type RegexNode =
  | { kind: 'set'; set: CharSet }
  | { kind: 'anchor'; anchor: Anchor }
  | { kind: 'boundary'; negated: boolean; word: CharSet }
  | { kind: 'sequence' | 'choice'; children: RegexNode[] }
  | { kind: 'repeat'; child: RegexNode; min: number; max: number; lazy: boolean; offset: number }
  | { kind: 'capture'; child: RegexNode; group: number }
  | { kind: 'atomic'; child: RegexNode }
  | { kind: 'look'; child: RegexNode; behind: boolean; negated: boolean }
  | { kind: 'reference'; group: number; offset: number }
  | { kind: 'unsupported'; construct: string; offset: number };

abstract class RegexProblem extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** .NET would throw an ArgumentException. */
export class InvalidRegex extends RegexProblem {}

/** Valid in .NET, but JavaScript cannot match it in the same way. The message names the construct. */
export class UnsupportedRegex extends RegexProblem {}

/** The node and all below it, in the pattern's order. */
export function descendants(node: RegexNode, found: RegexNode[] = []): RegexNode[] {
  found.push(node);
  if ('children' in node) for (const child of node.children) descendants(child, found);
  else if ('child' in node) descendants(node.child, found);
  return found;
}

const MAX_DEPTH = 100;

export function checkDepth(depth: number, offset: number): void {
  if (depth > MAX_DEPTH) throw new UnsupportedRegex(`nesting more than ${MAX_DEPTH} deep`, offset);
}
