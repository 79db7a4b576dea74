import type { LoadedConfig } from '../../config/model';
import { tryInteger } from '../../config/numbers';
import type { ConverterToken } from '../../config/pattern';
import { addTo } from '../../text/grouping';
import type { Format } from './formats';

/** The n of `%logger{n}`, or 0 when the whole name is printed. */
const partsKept = ({ option }: ConverterToken): number => Math.max(tryInteger(option?.trim() ?? '') ?? 0, 0);

/** Returns the first `%logger` of a pattern if all of them shorten the name, and otherwise undefined. */
export function shorteningOf({ pieces = [] }: Format): ConverterToken | undefined {
  const tokens = pieces.flatMap((piece) => (piece.kind === 'free' && piece.role === 'logger' ? [piece.token] : []));
  return tokens.every((token) => partsKept(token) > 0 || token.maxWidth !== undefined) ? tokens[0] : undefined;
}

/** The full name for each shortened one that exactly one logger of the config prints as. */
export function fullNames(format: Format, { configuration }: LoadedConfig): Map<string | undefined, string> {
  const token = shorteningOf(format);
  if (!token) return new Map();
  const found = new Map<string, string[]>();
  for (const name of new Set(configuration.loggers.flatMap((logger) => logger.name ?? []))) {
    // A slice from -0 keeps everything, which is right where there is no limit.
    const parts = name.split('.').slice(-partsKept(token));
    const short = parts.join('.').slice(-(token.maxWidth ?? 0));
    addTo(found, short, name);
  }
  return new Map([...found].flatMap(([short, [name, other]]) => (name && !other ? [[short, name] as const] : [])));
}
