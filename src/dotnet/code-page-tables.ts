import tables from './code-pages.recorded.json';

/** Whose look-alikes stand in for missing characters. Mono has far fewer than Windows and .NET. */
export type FitTables = 'windows' | 'mono';

const ISO_8859_1 = 28591;
const FULL_WIDTH_SHIFT = 0xfee0;

const rowOf = (codePage: number): readonly string[] => tables.find(([page]) => page === String(codePage)) ?? [];

/** What the bytes from 0x80 on stand for in a single-byte code page. */
export function upperCharacters(codePage: number): string {
  return rowOf(codePage)[1] ?? '';
}

/** The look-alike that is written for each character that the code page lacks and has one for. */
export function bestFits(codePage: number, source: FitTables): ReadonlyMap<string, string> {
  const pairs = Array.from(
    (rowOf(codePage)[2] ?? '').matchAll(/([^])([^])/g),
    ([, lacking = '', written = '']) => [lacking, written] as const,
  );
  if (source === 'windows' || codePage === ISO_8859_1) return new Map(pairs);
  return new Map(
    pairs.filter(([lacking, written]) => lacking.charCodeAt(0) - written.charCodeAt(0) === FULL_WIDTH_SHIFT),
  );
}
