import type { ConverterToken } from '../../config/pattern';
import type { FreePiece, Piece } from './pieces';

export interface Match {
  /** For each piece, its value without padding. That of a level is its name. */
  values: string[];
  end: number;
}

export type Matcher = (text: string) => Match | undefined;

/** The work allowed for one text, so that the time is linear whatever the pattern. */
const [BASE_STEPS, STEPS_PER_CHARACTER] = [20_000, 30];
const LONGEST_NAME = 1000;
const SPACE = 32;
/** A level that the application defines in code. */
const OTHER_LEVEL = /[A-Z][A-Z_\d]{1,19}\b/y;

function unpadded(raw: string, { minWidth = 0, leftAlign }: ConverterToken): string {
  if (raw.length > minWidth) return raw;
  return leftAlign ? raw.trimEnd() : raw.trimStart();
}

/**
 * Reads pieces from the start of a text, up to a line end unless `isPrefix`. Free text takes as little as it can. A
 * place from which the rest has failed is not tried again, and a text that uses up its steps does not fit.
 */
export function createMatcher(pieces: readonly Piece[], isPrefix = false): Matcher {
  const takesAnyLevel = pieces.some((piece) => piece.kind === 'shaped' && piece.date);
  const failed = new Set<number>();
  let values: string[] = [];
  let [text, steps, end] = ['', 0, 0];

  function take(index: number, value: string, next: number): boolean {
    values[index] = value;
    return from(index + 1, next);
  }

  function shaped(index: number, at: number, expression: RegExp, { minWidth = 0, leftAlign }: ConverterToken): boolean {
    let start = at;
    while (!leftAlign && start < at + minWidth && text.charCodeAt(start) === SPACE) start++;
    expression.lastIndex = start;
    if (!expression.test(text)) return false;
    let next = expression.lastIndex;
    const value = text.slice(start, next);
    while (leftAlign && next < at + minWidth && text.charCodeAt(next) === SPACE) next++;
    return next - at === Math.max(minWidth, value.length) && take(index, value, next);
  }

  function find(sought: string, at: number): number {
    const found = text.indexOf(sought, at);
    const place = found < 0 ? text.length : found;
    steps -= 1 + ((place - at) >> 4);
    return place;
  }

  function free(index: number, at: number, { token, role, spansLines, accepts }: FreePiece): boolean {
    const { minWidth = 0, maxWidth = role === 'logger' ? LONGEST_NAME : Infinity } = token;
    const limit = Math.min(at + Math.max(minWidth, maxWidth), spansLines ? text.length : find('\n', at));
    const after = pieces[index + 1];
    const sought = after?.kind === 'literal' ? after.text : !after && !isPrefix ? '\n' : undefined;
    for (let next = at + minWidth; next <= limit && steps-- > 0; next++) {
      if (sought !== undefined) next = find(sought, next);
      if (next > limit) break;
      const key = next * pieces.length + index;
      if (failed.size > 0 && failed.has(key)) continue;
      const value = unpadded(text.slice(at, next), token);
      if (accepts && !accepts(value)) continue;
      if (take(index, value, next)) return true;
      failed.add(key);
    }
    return false;
  }

  function from(index: number, at: number): boolean {
    const piece = pieces[index];
    if (!piece) {
      end = at;
      return isPrefix || at === text.length || text[at] === '\n';
    }
    if (steps-- <= 0) return false;
    switch (piece.kind) {
      case 'literal':
        return text.startsWith(piece.text, at) && take(index, '', at + piece.text.length);
      case 'shaped':
        return shaped(index, at, piece.expression, piece.token);
      case 'free':
        return free(index, at, piece);
      case 'level':
        for (const printed of piece.names.keys())
          if (text.startsWith(printed, at) && take(index, piece.names.get(printed) ?? '', at + printed.length))
            return true;
        return takesAnyLevel && piece.token.maxWidth === undefined && shaped(index, at, OTHER_LEVEL, piece.token);
    }
  }

  return (input) => {
    text = input;
    steps = BASE_STEPS + STEPS_PER_CHARACTER * input.length;
    values = [];
    if (failed.size > 0) failed.clear();
    return from(0, 0) ? { values, end } : undefined;
  };
}
