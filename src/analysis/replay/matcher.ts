import type { ConverterToken } from '../../config/pattern';
import type { FreePiece, Piece } from './pieces';

export interface Match {
  /** For each piece, its value without padding. That of a level is its name. */
  values: string[];
  end: number;
}

export type Matcher = (text: string) => Match | undefined;

/** These limit the work for one text, so that the time is linear in its length whatever the pattern. */
const BASE_STEPS = 20_000;
const STEPS_PER_CHARACTER = 30;
/** Searching with `indexOf` is cheap, so it costs one step for every 2^4 characters. */
const SEARCH_COST_SHIFT = 4;
const LONGEST_NAME = 1000;
const SPACE = 32;
/** Matches a level that the config does not know, which the application may define in code. */
const OTHER_LEVEL = /[A-Z][A-Z_\d]{1,19}\b/y;

function unpadded(raw: string, { minWidth = 0, leftAlign }: ConverterToken): string {
  if (raw.length > minWidth) return raw;
  return leftAlign ? raw.trimEnd() : raw.trimStart();
}

/**
 * Makes a function that reads the pieces from the start of a text, up to a line end unless `isPrefix`. Free text is as
 * short as possible. The search backtracks, but never tries a failed place twice, and a text that uses up its steps
 * does not fit.
 */
export function createMatcher(pieces: readonly Piece[], isPrefix = false): Matcher {
  const takesAnyLevel = pieces.some((piece) => piece.kind === 'shaped' && piece.date);
  const failed = new Set<number>();
  let values: string[] = [];
  let text = '';
  let stepsLeft = 0;
  let end = 0;

  function acceptAndGoOn(index: number, value: string, next: number): boolean {
    values[index] = value;
    return matchFrom(index + 1, next);
  }

  function matchShaped(
    index: number,
    at: number,
    expression: RegExp,
    { minWidth = 0, leftAlign }: ConverterToken,
  ): boolean {
    let start = at;
    while (!leftAlign && start < at + minWidth && text.charCodeAt(start) === SPACE) start++;
    expression.lastIndex = start;
    if (!expression.test(text)) return false;
    let next = expression.lastIndex;
    const value = text.slice(start, next);
    while (leftAlign && next < at + minWidth && text.charCodeAt(next) === SPACE) next++;
    return next - at === Math.max(minWidth, value.length) && acceptAndGoOn(index, value, next);
  }

  function find(sought: string, at: number): number {
    const found = text.indexOf(sought, at);
    const place = found < 0 ? text.length : found;
    stepsLeft -= 1 + ((place - at) >> SEARCH_COST_SHIFT);
    return place;
  }

  function matchFree(index: number, at: number, { token, role, spansLines, accepts }: FreePiece): boolean {
    const { minWidth = 0, maxWidth = role === 'logger' ? LONGEST_NAME : Infinity } = token;
    const limit = Math.min(at + Math.max(minWidth, maxWidth), spansLines ? text.length : find('\n', at));
    const after = pieces[index + 1];
    // When a known text must follow, only the places where it stands are tried.
    let sought: string | undefined;
    if (after?.kind === 'literal') sought = after.text;
    else if (!after && !isPrefix) sought = '\n';
    for (let next = at + minWidth; next <= limit && stepsLeft > 0; next++) {
      stepsLeft--;
      if (sought !== undefined) next = find(sought, next);
      if (next > limit) break;
      const key = next * pieces.length + index;
      if (failed.size > 0 && failed.has(key)) continue;
      const value = unpadded(text.slice(at, next), token);
      if (accepts && !accepts(value)) continue;
      if (acceptAndGoOn(index, value, next)) return true;
      failed.add(key);
    }
    return false;
  }

  function matchFrom(index: number, at: number): boolean {
    const piece = pieces[index];
    if (!piece) {
      end = at;
      return isPrefix || at === text.length || text[at] === '\n';
    }
    if (stepsLeft <= 0) return false;
    stepsLeft--;
    switch (piece.kind) {
      case 'literal':
        return text.startsWith(piece.text, at) && acceptAndGoOn(index, '', at + piece.text.length);
      case 'shaped':
        return matchShaped(index, at, piece.expression, piece.token);
      case 'free':
        return matchFree(index, at, piece);
      case 'level':
        for (const printed of piece.names.keys())
          if (text.startsWith(printed, at) && acceptAndGoOn(index, piece.names.get(printed) ?? '', at + printed.length))
            return true;
        return takesAnyLevel && piece.token.maxWidth === undefined && matchShaped(index, at, OTHER_LEVEL, piece.token);
    }
  }

  return (input) => {
    text = input;
    stepsLeft = BASE_STEPS + STEPS_PER_CHARACTER * input.length;
    values = [];
    if (failed.size > 0) failed.clear();
    return matchFrom(0, 0) ? { values, end } : undefined;
  };
}
