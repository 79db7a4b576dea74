import { LAYOUT_CONVERTERS } from '../../catalog/converters';
import type { Component } from '../../config/model';
import { fitWidth, notSimulated, patternParts, type PatternPart } from '../../config/pattern-parts';
import { hasSurrogate } from '../escapes';
import { AppendFailure } from '../failure';
import { CONVERTERS, type LayoutContext, type Print } from './converters';
import { CachedPiece, ConverterPiece, MessagePiece, watched, type Piece, type SurrogateWatch } from './pieces';

export interface CompiledPattern {
  print: Print;
  /** The pattern has `%exception`, so the appender adds none. */
  printsException: boolean;
  /** Says whether a surrogate has been printed. Without it, any text must be taken to hold one. */
  surrogates?: SurrogateWatch;
}

const hasWidth = (part: PatternPart): boolean =>
  typeof part !== 'string' && (part.token.minWidth ?? part.token.maxWidth) !== undefined;

export function compilePart(part: PatternPart, context: LayoutContext): Print {
  if (typeof part === 'string') return () => part;
  const { token, info } = part;
  const print = CONVERTERS[info?.names[0] ?? '']?.(token.option, context);
  if (!print) return () => notSimulated(`%${token.name}`);
  if (!hasWidth(part)) return print;
  const { host } = context.world;
  return (event) => fitWidth(print(event), token, host);
}

const nameOf = (part: PatternPart): string | undefined => (typeof part === 'string' ? 'literal' : part.info?.names[0]);
const isCacheable = (part: PatternPart): boolean =>
  ['literal', 'level', 'logger', 'thread'].includes(nameOf(part) ?? '');

/** Neighbours that print the same for one level, logger and thread go together; every other part stands alone. */
function runsOf(parts: PatternPart[]): PatternPart[][] {
  const runs: PatternPart[][] = [];
  for (const part of parts) {
    const run = runs.at(-1);
    if (run && isCacheable(part) && isCacheable(run[0] ?? '')) run.push(part);
    else runs.push([part]);
  }
  return runs;
}

function pieceOf(run: PatternPart[], context: LayoutContext, watch: SurrogateWatch): Piece {
  const [part = ''] = run;
  const prints = run.map((each) => compilePart(each, context));
  if (isCacheable(part)) {
    // `join` makes one string, where `+` would leave a tree of pieces to be walked again for every line.
    const joined: Print = (event) => prints.map((print) => print(event)).join('');
    return new CachedPiece(watched(joined, watch), run.map(nameOf).includes('thread'));
  }
  if (nameOf(part) === 'message' && !hasWidth(part)) return new MessagePiece(watch);
  const print = compilePart(part, context);
  // A date holds a surrogate only when its format does, and the pattern as a whole has been checked for those.
  return new ConverterPiece(nameOf(part)?.endsWith('date') ? print : watched(print, watch));
}

/** `owner` holds the pattern's custom converters, when it has any. */
export function compilePattern(pattern: string, owner: Component | undefined, context: LayoutContext): CompiledPattern {
  const parts = patternParts(pattern, owner, LAYOUT_CONVERTERS, context.world.host);
  const surrogates = { seen: hasSurrogate(pattern) };
  const pieces = runsOf(parts).map((run) => pieceOf(run, context, surrogates));
  return {
    printsException: parts.some((part) => nameOf(part) === 'exception'),
    surrogates,
    print(event) {
      let text = '';
      try {
        for (const piece of pieces) text += piece.print(event);
      } catch (error) {
        if (error instanceof AppendFailure) error.partial = text;
        throw error;
      }
      return text;
    },
  };
}
