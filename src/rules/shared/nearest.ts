import { distance } from 'fastest-levenshtein';

export interface Guess {
  name: string;
  /** It differs only in letter case or outer spaces, or by one slip in a long word that resembles no other name. */
  certain: boolean;
}

/** The work grows with the square of the length, and nobody types a longer name. */
const LONGEST = 1000;

function gapBetween(a: string, b: string): number {
  return a === b ? 0 : Math.max(a.length, b.length) > LONGEST ? Infinity : distance(a, b);
}

/**
 * One letter apart, short words are often different words. So is a name with a digit or a sign in it, or with
 * something added at either end: a plural, a template's placeholder, or a setting that was switched off on purpose.
 */
function isSlipFor(typed: string, name: string): boolean {
  return name.length >= 8 && /^[a-z]+(-[a-z]+)?$/.test(typed) && !typed.includes(name) && distance(typed, name) === 1;
}

/** The name that a misspelled word was probably meant to be. Letter case and outer spaces do not count. */
export function nearest(typed: string, names: readonly string[]): Guess | undefined {
  const wanted = typed.trim().toLowerCase();
  const isLong = wanted.length > 8;
  const isShort = wanted.length <= 3;
  const widestGap = isLong ? 3 : isShort ? 1 : 2;
  // Each letter that one word has more than the other is an edit, which spares most names the costly comparison.
  const isNear = (name: string): boolean =>
    Math.abs(name.length - wanted.length) <= widestGap && gapBetween(wanted, name) <= widestGap;
  const [best, second] = [...new Set(names.filter((name) => isNear(name.toLowerCase())))]
    .map((name) => ({ name, gap: gapBetween(wanted, name.toLowerCase()) }))
    .sort((a, b) => a.gap - b.gap);
  if (!best) return undefined;
  if (best.gap === 0) return { name: best.name, certain: second?.gap !== 0 };
  return { name: best.name, certain: !second && isSlipFor(wanted, best.name.toLowerCase()) };
}
