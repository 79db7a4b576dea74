import { CODE_PAGE } from './code-pages';
import tables from './code-pages.recorded.json';

/**
 * Which platform's tables choose the look-alike for a character that a code page lacks. Mono's have far fewer entries.
 */
export type FitTables = 'windows' | 'mono';

/** The distance from an ASCII character to its full-width form. */
const FULL_WIDTH_SHIFT = 0xfee0;

/** A row holds the code page's number, its upper characters, and its pairs of a lacking character and a look-alike. */
const rowOf = (codePage: number): readonly string[] => tables.find(([page]) => page === String(codePage)) ?? [];

/** What the bytes from 0x80 on stand for in a single-byte code page. */
export function upperCharacters(codePage: number): string {
  return rowOf(codePage)[1] ?? '';
}

/** Maps characters that the code page lacks to the look-alikes that are written in their place. */
export function bestFits(codePage: number, source: FitTables): ReadonlyMap<string, string> {
  const pairs = Array.from(
    (rowOf(codePage)[2] ?? '').matchAll(/([^])([^])/g),
    ([, lacking = '', written = '']) => [lacking, written] as const,
  );
  if (source === 'windows' || codePage === CODE_PAGE.latin1) return new Map(pairs);
  return new Map(
    pairs.filter(([lacking, written]) => lacking.charCodeAt(0) - written.charCodeAt(0) === FULL_WIDTH_SHIFT),
  );
}
