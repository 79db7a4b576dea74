import type { ConverterInfo } from '../catalog/schema';
import { existsIn, type Target } from '../catalog/target';

/** `start` and `end` are offsets in the pattern. */
export type PatternToken = { start: number; end: number } & (
  | { kind: 'literal'; text: string }
  /** A `%` and its widths with no known name behind them: log4net drops them, and prints what follows as text. */
  | { kind: 'dropped' }
  | {
      kind: 'converter';
      name: string;
      nameStart: number;
      option?: string;
      minWidth?: number;
      maxWidth?: number;
      leftAlign: boolean;
    }
);

export type ConverterToken = Extract<PatternToken, { kind: 'converter' }>;

export function converterNames(converters: readonly ConverterInfo[], target: Target): string[] {
  // This runs for every pattern, and flatMap is slow.
  const names: string[] = [];
  for (const converter of converters) if (existsIn(converter, target)) names.push(...converter.names);
  return names;
}

export function findConverter(converters: readonly ConverterInfo[], name: string): ConverterInfo | undefined {
  return converters.find((converter) => converter.names.includes(name));
}

/** The `%` with its alignment, its minimum width and its maximum width, as in `%-5.10`. */
const WIDTHS = /%(-?)(\d*)\.?(\d*)/y;

function longestNameAt(pattern: string, start: number, names: readonly string[]): string | undefined {
  let longest: string | undefined;
  // Comparing the first character is much quicker than `startsWith`, and rules out most names.
  const initial = pattern.charCodeAt(start);
  for (const name of names) {
    const mayWin = name.length > (longest?.length ?? -1) && (name === '' || name.charCodeAt(0) === initial);
    if (mayWin && pattern.startsWith(name, start)) longest = name;
  }
  return longest;
}

function readConverter(pattern: string, start: number, names: readonly string[]): PatternToken {
  WIDTHS.lastIndex = start;
  const [widths = '%', minus, min, max] = WIDTHS.exec(pattern) ?? [];
  const nameStart = start + widths.length;
  const name = longestNameAt(pattern, nameStart, names);
  if (name === undefined) return { kind: 'dropped', start, end: nameStart };

  const token: ConverterToken = {
    kind: 'converter',
    start,
    end: nameStart + name.length,
    name,
    nameStart,
    leftAlign: minus === '-',
  };
  if (min) token.minWidth = Number(min);
  if (max) token.maxWidth = Number(max);
  if (pattern[token.end] !== '{') return token;

  // An option that never closes loses its brace, and the rest is read as if it were not there.
  const close = pattern.indexOf('}', token.end);
  if (close < 0) return { ...token, end: token.end + 1 };
  return { ...token, option: pattern.slice(token.end + 1, close), end: close + 1 };
}

/** Splits a pattern as log4net does: the longest known name wins, so `%msg` is `%m` and the text `sg`. */
export function tokenizePattern(pattern: string, names: readonly string[]): PatternToken[] {
  const tokens: PatternToken[] = [];
  for (let start = 0; start < pattern.length; start = tokens.at(-1)?.end ?? pattern.length) {
    const sign = pattern.indexOf('%', start);
    // A `%` at the very end is plain text.
    const textEnd = sign < 0 || sign === pattern.length - 1 ? pattern.length : sign;
    if (textEnd > start) tokens.push({ kind: 'literal', start, end: textEnd, text: pattern.slice(start, textEnd) });
    else if (pattern[start + 1] === '%') tokens.push({ kind: 'literal', start, end: start + 2, text: '%' });
    else tokens.push(readConverter(pattern, start, names));
  }
  return tokens;
}
