import { distance } from 'fastest-levenshtein';

export interface Guess {
  name: string;
  /** It differs only in letter case or spaces, or is the only name within two letters. */
  certain: boolean;
}

/** The work grows with the square of the length, and nobody types a longer name. */
const LONGEST = 1000;

function gapBetween(a: string, b: string): number {
  return a === b ? 0 : Math.max(a.length, b.length) > LONGEST ? Infinity : distance(a, b);
}

/** The name that a misspelled word was probably meant to be. Letter case and outer spaces do not count. */
export function nearest(typed: string, names: readonly string[]): Guess | undefined {
  const wanted = typed.trim().toLowerCase();
  const isLong = wanted.length > 8;
  const isShort = wanted.length <= 3;
  const widestGap = isLong ? 3 : isShort ? 1 : 2;
  const [best, second] = [...new Set(names)]
    .map((name) => ({ name, gap: gapBetween(wanted, name.toLowerCase()) }))
    .filter(({ gap }) => gap <= widestGap)
    .sort((a, b) => a.gap - b.gap);
  if (!best) return undefined;
  if (best.gap === 0) return { name: best.name, certain: second?.gap !== 0 };
  return { name: best.name, certain: !second && best.gap <= (isLong ? 2 : 1) };
}
