import { Conditions } from './conditions';

/** Two views of a C# file, in which everything keeps its offset and line. */
export interface Masked {
  /** Comments, directives and code that no build compiles are blank. */
  text: string;
  /** String and character literals are blank too. */
  code: string;
  /** The stretches that only some builds compile. */
  conditional: { start: number; end: number }[];
}

function blank(text: string): string {
  return text.includes('\n') ? text.replace(/[^\n]+/g, (line) => ' '.repeat(line.length)) : ' '.repeat(text.length);
}

function endOf(source: string, closer: string, from: number): number {
  const found = source.indexOf(closer, from);
  return found < 0 ? source.length : found + closer.length;
}

/** Finds the end of the literal whose first quote is at `start`. Holes of interpolated strings may hold more literals. */
function endOfLiteral(source: string, start: number, nesting = 0): number {
  const quote = source[start];
  const prefix = /[$@]*$/.exec(source.slice(Math.max(0, start - 2), start))?.[0] ?? '';
  const isVerbatim = prefix.includes('@');
  if (!isVerbatim && source.startsWith('"""', start)) {
    let end = start;
    while (source[end] === '"') end++;
    return endOf(source, source.slice(start, end), end);
  }
  const hasHoles = prefix.includes('$') && nesting < 20;
  let holes = 0;
  for (let at = start + 1; at < source.length; at++) {
    const char = source[at];
    if (holes > 0) {
      if (char === '"' || (char === "'" && /^'(\\.[^']*|.)'/.test(source.slice(at, at + 8)))) {
        at = endOfLiteral(source, at, nesting + 1) - 1;
      } else if (char === '{') holes++;
      else if (char === '}') holes--;
    } else if (char === quote) {
      if (!isVerbatim || source[++at] !== quote) return isVerbatim ? at : at + 1;
    } else if (char === '{' && hasHoles) {
      if (source[at + 1] === '{') at++;
      else holes = 1;
    } else if (!isVerbatim && char === '\\') at++;
    else if (!isVerbatim && char === '\n') return at;
  }
  return source.length;
}

/** Blanks what is not code, so that a search for a word or a brace cannot be fooled. */
export function mask(source: string): Masked {
  const text: string[] = [];
  const code: string[] = [];
  const conditional: Masked['conditional'] = [];
  const conditions = new Conditions();
  let [counted, open] = [0, 0];
  const depth = (): number => {
    for (const [brace] of code.slice(counted).join('').matchAll(/[{}]/g)) open += brace === '{' ? 1 : -1;
    counted = code.length;
    return open;
  };

  /** Reads the directive at `start`, and goes on over the lines that it turns off. */
  function endOfDirective(start: number): number {
    const directive = /^[ \t]*#/gm;
    for (let at = start; ; at = directive.lastIndex - 1) {
      const end = endOf(source, '\n', at);
      const last = conditional.at(-1);
      if (last?.end === source.length) last.end = at;
      conditions.follow(source.slice(at, end), depth);
      if (conditions.isCompiled === undefined) conditional.push({ start: end, end: source.length });
      if (conditions.isCompiled !== false) return end;
      directive.lastIndex = end;
      if (!directive.test(source)) return source.length;
    }
  }

  function endOfToken(token: string, start: number): number {
    if (token === '#') return endOfDirective(start);
    if (token === '//') return endOf(source, '\n', start);
    return token === '/*' ? endOf(source, '*/', start + 2) : endOfLiteral(source, start);
  }

  const opener = /["'#]|\/[/*]/g;
  let done = 0;
  for (let match = opener.exec(source); match; match = opener.exec(source)) {
    const before = source.slice(done, match.index);
    text.push(before);
    code.push(before);
    done = opener.lastIndex = endOfToken(match[0], match.index);
    const token = source.slice(match.index, done);
    const spaces = blank(token);
    text.push(match[0] === '"' || match[0] === "'" ? token : spaces);
    code.push(spaces);
  }
  const rest = source.slice(done);
  return { text: [...text, rest].join(''), code: [...code, rest].join(''), conditional };
}
