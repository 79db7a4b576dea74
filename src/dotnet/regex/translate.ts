import type { CharSet } from './char-set';
import { checkExactness } from './exactness';
import { descendants, type Anchor, type RegexNode } from './tree';

const ANCHORS: Record<Anchor, string> = {
  start: '^',
  end: '$',
  endOrFinalNewline: '(?=\\n?$)',
  lineStart: '(?<![^\\n])',
  lineEnd: '(?![^\\n])',
};

const unitSource = (unit: number): string =>
  unit < 0x80 ? `\\x${unit.toString(16).padStart(2, '0')}` : String.fromCharCode(unit);

function setSource(set: CharSet): string {
  const ranges = set.map(([first, last]) =>
    first === last ? unitSource(first) : `${unitSource(first)}-${unitSource(last)}`,
  );
  return set.length === 1 && set[0]?.[0] === set[0]?.[1] ? ranges.join('') : `[${ranges.join('')}]`;
}

/** The source of a JavaScript regex, to be used without flags, that finds a match in the same texts. */
export function translate(tree: RegexNode): string {
  checkExactness(tree);
  const referenced = new Set(descendants(tree).flatMap((node) => (node.kind === 'reference' ? node.group : [])));
  let atomicGroups = 0;

  // Both engines match a lookbehind from right to left.
  const source = (node: RegexNode, backwards: boolean): string => {
    switch (node.kind) {
      case 'set':
        return setSource(node.set);
      case 'anchor':
        return ANCHORS[node.anchor];
      case 'boundary': {
        const word = setSource(node.word);
        const same = node.negated ? '=' : '!';
        const other = node.negated ? '!' : '=';
        return `(?:(?<=${word})(?${same}${word})|(?<!${word})(?${other}${word}))`;
      }
      case 'sequence':
        return node.children.map((child) => source(child, backwards)).join('');
      case 'choice':
        return `(?:${node.children.map((child) => source(child, backwards)).join('|')})`;
      case 'repeat':
        return `(?:${source(node.child, backwards)}){${node.min},${node.max === Infinity ? '' : node.max}}${node.lazy ? '?' : ''}`;
      case 'capture':
        return `(?${referenced.has(node.group) ? `<g${node.group}>` : ':'}${source(node.child, backwards)})`;
      case 'atomic': {
        // JavaScript has no atomic groups. It never backtracks into a lookaround, so one captures the text, and a
        // backreference then consumes it.
        atomicGroups++;
        const name = `a${atomicGroups}`;
        const captured = `(?<${name}>${source(node.child, backwards)})`;
        return backwards ? `\\k<${name}>(?<=${captured})` : `(?=${captured})\\k<${name}>`;
      }
      case 'look':
        return `(?${node.behind ? '<' : ''}${node.negated ? '!' : '='}${source(node.child, node.behind)})`;
      case 'reference':
        return `\\k<g${node.group}>`;
      case 'unsupported':
        throw new Error('An unsupported construct passed the check.');
    }
  };
  return source(tree, false);
}
