import type { Range } from '../xml/range';
import { escapeValue, UnwritableError } from '../xml/splice-values';

/** A text as it must be written in the value at `range`. Undefined when XML cannot hold it. */
export function spelledIn(text: string, range: Range, value: string): string | undefined {
  try {
    return escapeValue(value, text[range.start - 1] === "'" ? "'" : '"');
  } catch (error) {
    if (error instanceof UnwritableError) return undefined;
    throw error;
  }
}
