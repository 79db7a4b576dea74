import { collationOf, type Collation } from './collations';
import { isMono, type Platform } from './platform';

const BEYOND_PLAIN_ASCII = /[^\t\n\r -~]/gu;
const STARTS_WITH_MARK = /^\p{Mn}/u;

/** The text as the collation compares it, with each character folded. */
const keyOf = (text: string, collation: Collation): string => text.replace(BEYOND_PLAIN_ASCII, collation.fold);

/**
 * The offsets in the text's key at which a match may start and end. `starts` maps each to its offset in the text
 * itself.
 */
function boundariesOf(text: string, collation: Collation): { starts: Map<number, number>; ends: Set<number> } {
  const starts = new Map<number, number>();
  const ends = new Set<number>();
  let offset = 0;
  let keyOffset = 0;
  let previous = '';
  for (const character of text) {
    const folded = collation.fold(character);
    if (offset === 0 || collation.canBreak(previous, character)) {
      starts.set(keyOffset, offset);
      ends.add(keyOffset);
    }
    for (let inside = 1; collation.splitsLigatures && inside < folded.length; inside++)
      if (!STARTS_WITH_MARK.test(folded.charAt(inside))) ends.add(keyOffset + inside);
    offset += character.length;
    keyOffset += folded.length;
    previous = character;
  }
  return { starts, ends: ends.add(keyOffset) };
}

/** string.IndexOf(string), which compares by culture: it passes over some characters, and keeps a letter with its marks. */
export function indexOfCulture(text: string, sought: string, platform: Platform): number {
  const collation = collationOf(platform);
  if (!collation.unusual.test(text) && !collation.unusual.test(sought)) return text.indexOf(sought);
  const key = keyOf(text, collation);
  const soughtKey = keyOf(sought, collation);
  if (soughtKey === '') return isMono(platform) ? text.indexOf(sought) : 0;
  let at = key.indexOf(soughtKey);
  if (at < 0) return -1;
  const { starts, ends } = boundariesOf(text, collation);
  while (at >= 0 && !(starts.has(at) && ends.has(at + soughtKey.length))) at = key.indexOf(soughtKey, at + 1);
  return starts.get(at) ?? -1;
}

/** string.StartsWith(string), which compares by culture. */
export function startsWithCulture(text: string, prefix: string, platform: Platform): boolean {
  const collation = collationOf(platform);
  if (!collation.unusual.test(text) && !collation.unusual.test(prefix)) return text.startsWith(prefix);
  const key = keyOf(text, collation);
  const prefixKey = keyOf(prefix, collation);
  return key.startsWith(prefixKey) && (prefixKey === '' || !STARTS_WITH_MARK.test(key.slice(prefixKey.length)));
}
