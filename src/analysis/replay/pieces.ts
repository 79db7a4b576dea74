import { BUILT_IN_LEVELS, COMMON_LEVELS } from '../../catalog/levels';
import type { Level } from '../../catalog/schema';
import type { Target } from '../../catalog/target';
import type { ConverterToken } from '../../config/pattern';
import { dateFormatOf, dateFormatterFor, fitWidth, type PatternPart } from '../../config/pattern-parts';
import { dateShapeOf, type DateShape } from './dates';
import { startsException } from './exceptions';

interface Converter {
  /** The converter's first name in the catalog; empty for one that cannot be read back. */
  role: string;
  token: ConverterToken;
}

export interface FreePiece extends Converter {
  kind: 'free';
  spansLines: boolean;
  accepts?: (value: string) => boolean;
}

/**
 * A part of a pattern, by how it is recognised: `literal` text, a `shaped` value that a regular expression matches, a
 * `level`, or `free` text. Every line end is the literal LF.
 */
export type Piece =
  | { kind: 'literal'; role: 'literal'; text: string }
  | (Converter & { kind: 'shaped'; expression: RegExp; date?: DateShape })
  /** `names` has each level's name by the text that is printed for it, the longest text first. */
  | (Converter & { kind: 'level'; names: ReadonlyMap<string, string> })
  | FreePiece;

export const LINE_END: Piece = { kind: 'literal', role: 'literal', text: '\n' };

/** A Wednesday in September, late in the day: the longest that a date gets. */
const LONGEST_DATE = Date.UTC(2026, 8, 30, 22, 22, 22, 222);
/** .NET's own thread names have spaces in them. This matches their first words, at which a name must not be cut. */
const HALF_THREAD_NAME = /^\.NET(?: TP| ThreadPool| Long| Long Running)?$/;

const isName = (value: string): boolean => value !== '' && !value.startsWith(' ');

const ACCEPTS = new Map<string, FreePiece['accepts']>([
  ['logger', isName],
  ['thread', (value) => !HALF_THREAD_NAME.test(value)],
  ['method', (value) => value.lastIndexOf('.') <= 0],
  ['exception', (value) => value === '' || startsException(value)],
]);

/**
 * Maps the text that is printed for each level to its name, with the longest text first. Where several levels print
 * alike, the five of ILog win, and then the config's own.
 */
export function levelNames(levels: Iterable<Level>, print: (text: string) => string): Map<string, string> {
  const rank = ({ name }: Level): number => {
    if (COMMON_LEVELS.includes(name)) return 2;
    return BUILT_IN_LEVELS.some((level) => level.name === name) ? 0 : 1;
  };
  const ranked = [...levels].sort((a, b) => rank(a) - rank(b));
  const entries = (['name', 'displayName'] as const).flatMap((key) =>
    ranked.map((level) => [print(level[key]), level.name] as const),
  );
  return new Map(entries.sort(([a], [b]) => b.length - a.length));
}

function pieceOf(role: string, token: ConverterToken, levels: Level[], target: Target): Piece {
  const free = (as: string): Piece => ({
    kind: 'free',
    role: as,
    token,
    spansLines: role === 'message' || role === 'exception',
    accepts: token.maxWidth === undefined ? ACCEPTS.get(as) : undefined,
  });
  switch (role) {
    case 'level':
      return { kind: 'level', role, token, names: levelNames(levels, (text) => fitWidth(text, token, target)) };
    case 'date':
    case 'utcdate': {
      const date = dateShapeOf(dateFormatOf(token.option));
      if (!date || dateFormatterFor(token.option, target)(LONGEST_DATE, 0).length > (token.maxWidth ?? Infinity))
        return free('');
      return { kind: 'shaped', role, token, expression: date.expression, date };
    }
    case 'timestamp':
    case 'line':
      return token.maxWidth === undefined ? { kind: 'shaped', role, token, expression: /\d{1,15}|\?/y } : free('');
    case 'exception':
      return free(token.option ? '' : role);
    default:
      return free(role);
  }
}

export function piecesOf(parts: PatternPart[], levels: Level[], target: Target): Piece[] {
  const pieces: Piece[] = [];
  for (const part of parts) {
    if (typeof part !== 'string') {
      pieces.push(pieceOf(part.info?.names[0] ?? '', part.token, levels, target));
      continue;
    }
    for (const [index, text] of part.split(/\r\n?|\n/).entries()) {
      if (index > 0) pieces.push(LINE_END);
      const last = pieces.at(-1);
      if (last?.kind === 'literal' && last !== LINE_END) last.text += text;
      else if (text !== '') pieces.push({ kind: 'literal', role: 'literal', text });
    }
  }
  return pieces;
}
