import type { LoadedConfig } from '../../config/model';
import { tryInteger } from '../../config/numbers';
import type { ConverterToken } from '../../config/pattern';
import { addTo } from '../../text/grouping';
import type { Format } from './formats';
import type { EventKind, Totals } from './model';

/** How many of a name's last parts and last characters are printed. Infinity keeps all. */
interface Cut {
  parts: number;
  characters: number;
}

/** Matches a name that starts in the middle of a word, as `ders.Api` does. */
const STARTS_MIDWAY = /^(?!log4net\.)(?:\.|\p{Ll}[^.]*\.\p{Lu})/u;
/** An inferred width may include this many spaces of the separator behind it. */
const WIDTH_TOLERANCE = 2;

const partsIn = (name: string): number => name.split('.').length;

function cutOf({ option, maxWidth = Infinity }: ConverterToken): Cut {
  const parts = tryInteger(option?.trim() ?? '') ?? 0;
  return { parts: parts > 0 ? parts : Infinity, characters: maxWidth };
}

/** An inferred pattern does not say whether it cuts names, so the names that were read must tell. */
function suspectedCut({ minWidth = 0 }: ConverterToken, read: string[], known: string[]): Cut {
  const parts = Math.max(...read.map(partsIn));
  const longest = Math.max(...read.map(({ length }) => length));
  const endsKnownName = read.some((name) => partsIn(name) === parts && known.some((one) => one.endsWith(`.${name}`)));
  const fillsColumn = longest <= minWidth && longest >= minWidth - WIDTH_TOLERANCE;
  const startsMidway = read.some((name) => name.length === longest && STARTS_MIDWAY.test(name));
  return {
    parts: parts === 1 || endsKnownName ? parts : Infinity,
    characters: fillsColumn || startsMidway ? longest : Infinity,
  };
}

const loggerTokens = ({ pieces = [] }: Format): ConverterToken[] =>
  pieces.flatMap((piece) => (piece.kind === 'free' && piece.role === 'logger' ? [piece.token] : []));

/** Returns the first `%logger` of a pattern if all of them shorten the name, and otherwise undefined. */
export function shorteningOf(format: Format): ConverterToken | undefined {
  const tokens = loggerTokens(format);
  return tokens.map(cutOf).every(({ parts, characters }) => Math.min(parts, characters) < Infinity)
    ? tokens[0]
    : undefined;
}

/**
 * Deals with the names that may have lost their start. One that exactly one logger of the config prints as gets that
 * logger's name, and any other is marked as cut. `completed` counts the names that became longer.
 */
export function completeNames(
  totals: Totals,
  format: Format,
  { configuration }: LoadedConfig,
): { totals: Totals; completed: number } {
  const token = format.isInferred ? loggerTokens(format)[0] : shorteningOf(format);
  if (!token) return { totals, completed: 0 };
  const known = [...new Set(configuration.loggers.flatMap((logger) => logger.name ?? []))];
  const read = [...new Set(totals.kinds.flatMap(({ logger }) => logger ?? []))];
  const { parts, characters } = format.isInferred ? suspectedCut(token, read, known) : cutOf(token);
  const printedAs = new Map<string, string[]>();
  for (const name of known) addTo(printedAs, name.split('.').slice(-parts).join('.').slice(-characters), name);

  function complete<T extends Pick<EventKind, 'logger' | 'isCut'>>(item: T): T {
    const { logger } = item;
    if (logger === undefined || (partsIn(logger) < parts && logger.length < characters)) return item;
    const [name, other] = printedAs.get(logger) ?? [];
    return name !== undefined && other === undefined ? { ...item, logger: name } : { ...item, isCut: true };
  }

  return {
    totals: { ...totals, kinds: totals.kinds.map(complete), sample: totals.sample.map(complete) },
    completed: read.filter((logger) => complete({ logger }).logger !== logger).length,
  };
}
