import type { Range } from '../xml/range';
import { escapeValue, UnwritableError } from '../xml/splice-values';

/** Escapes a text for the quotes of the value at `range`. Returns undefined when XML cannot hold the text. */
export function spelledIn(text: string, range: Range, value: string): string | undefined {
  try {
    return escapeValue(value, text[range.start - 1] === "'" ? "'" : '"');
  } catch (error) {
    if (error instanceof UnwritableError) return undefined;
    throw error;
  }
}
