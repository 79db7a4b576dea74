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

/** The name that a slip was probably meant to be. */
export function nearest(typed: string, names: readonly string[]): Guess | undefined {
  const wanted = typed.trim().toLowerCase();
  const allowed = wanted.length > 8 ? 3 : wanted.length > 3 ? 2 : 1;
  const close = [...new Set(names)]
    .map((name) => ({ name, gap: gapBetween(wanted, name.toLowerCase()) }))
    .filter(({ gap }) => gap <= allowed)
    .sort((a, b) => a.gap - b.gap);
  const [best, second] = close;
  if (!best) return undefined;
  const alone = best.gap === 0 ? second?.gap !== 0 : !second && best.gap <= (wanted.length > 8 ? 2 : 1);
  return { name: best.name, certain: alone };
}
