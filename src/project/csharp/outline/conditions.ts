import { all, not, type Truth } from '../../truth';

/** Judges the condition of an `#if`. `symbols` holds what the file itself has defined or undefined. */
function judgeCondition(condition: string, symbols: ReadonlyMap<string, boolean>): Truth {
  const known = new Map<string, Truth>([...symbols, ['true', true], ['false', false]]);
  const term = (text: string): Truth => (text.startsWith('!') ? not(term(text.slice(1))) : known.get(text));
  const flat = (text: string): Truth => not(all(text.split('||').map((part) => not(all(part.split('&&').map(term))))));

  let rest = condition.replace(/\s/g, '');
  if (rest.length > 1000) return undefined;
  for (let before = ''; before !== rest;) {
    before = rest;
    rest = rest.replace(/\(([^()]*)\)/g, (_, inner: string) => String(flat(inner) ?? '?'));
  }
  return flat(rest);
}

interface Group {
  /** Whether the present branch is compiled, and whether an earlier one was. */
  current: Truth;
  taken: Truth;
  depthAtStart: number;
}

/**
 * Follows `#if` through a file. Every branch that some build may compile is kept, since a logger of any build is a real
 * one. Where a branch opens or closes a brace of its own, the later ones are dropped so that the braces still match.
 */
export class Conditions {
  private readonly groups: Group[] = [];
  private readonly symbols = new Map<string, boolean>();

  get isCompiled(): Truth {
    return all(this.groups.map((group) => group.current));
  }

  /** `depth` tells how many braces are open at the directive. It is asked only where it matters. */
  follow(line: string, depth: () => number): void {
    const [, directive, rest = ''] = /^#\s*(\w+)([^/]*)/.exec(line) ?? [];
    const group = this.groups.at(-1);
    if (directive === 'if') {
      const current = judgeCondition(rest, this.symbols);
      this.groups.push({ current, taken: current, depthAtStart: depth() });
    } else if (group && (directive === 'elif' || directive === 'else')) {
      if (depth() !== group.depthAtStart) group.taken = true;
      const own = directive === 'else' || judgeCondition(rest, this.symbols);
      group.current = all([not(group.taken), own]);
      group.taken = not(all([not(group.taken), not(own)]));
    } else if (directive === 'endif') {
      this.groups.pop();
    } else if (directive === 'define' || directive === 'undef') {
      if (this.isCompiled) this.symbols.set(rest.trim(), directive === 'define');
      else if (this.isCompiled === undefined) this.symbols.delete(rest.trim());
    }
  }
}
