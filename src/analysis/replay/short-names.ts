import type { LoadedConfig } from '../../config/model';
import { tryInteger } from '../../config/numbers';
import type { ConverterToken } from '../../config/pattern';
import type { Format } from './formats';

const partsKept = ({ option }: ConverterToken): number => Math.max(tryInteger(option?.trim() ?? '') ?? 0, 0);

/** The `%logger` of a pattern that prints no name in full. */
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
    const parts = name.split('.').slice(-partsKept(token));
    const short = parts.join('.').slice(-(token.maxWidth ?? 0));
    found.set(short, [...(found.get(short) ?? []), name]);
  }
  return new Map([...found].flatMap(([short, [name, other]]) => (name && !other ? [[short, name] as const] : [])));
}
