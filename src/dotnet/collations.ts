import type { Platform } from './platform';

/** How a runtime compares text by culture, as far as searching needs it. */
export interface Collation {
  /**
   * Matches the characters that need the culture's rules. Texts without any are compared unit by unit, which is far
   * quicker.
   */
  unusual: RegExp;
  /** What a character is compared as: nothing, itself, or several characters. */
  fold(character: string): string;
  /** Whether IndexOf accepts a match that ends between these two characters of the text. */
  canBreak(before: string, after: string): boolean;
  /** Whether a match may start or end inside a ligature, so that ß holds s. */
  splitsLigatures: boolean;
}

function cached(fold: Collation['fold']): Collation['fold'] {
  const known = new Map<string, string>();
  return (character) => {
    if (!known.has(character)) known.set(character, fold(character));
    return known.get(character) ?? character;
  };
}

let rootCollator: Intl.Collator | undefined;

/**
 * Asks the browser's or Node's own ICU, which ignores most control characters and takes other scripts' digits as 0 to
 * 9.
 */
function foldAsIcu(character: string): string {
  rootCollator ??= new Intl.Collator('en');
  const { compare } = rootCollator;
  return ['', ...'0123456789'].find((plain) => compare(character, plain) === 0) ?? character.normalize('NFD');
}

const LIGATURES = new Map(Object.entries({ ß: 'ss', æ: 'ae', Æ: 'AE', œ: 'oe', Œ: 'OE', þ: 'th', Þ: 'TH' }));

/** Windows and Mono spell ligatures out, and tell a Cyrillic й from и with a mark. */
function foldAsWindows(ignored: RegExp): Collation['fold'] {
  return cached((character) => {
    if (ignored.test(character)) return '';
    if (/[ĲĳſǄ-ǌǱ-ǳﬀ-ﬆ]/.test(character)) return character.normalize('NFKD');
    return LIGATURES.get(character) ?? (/[ЙйЇїЎў]/.test(character) ? character : character.normalize('NFD'));
  });
}

/** ASCII, and the Western, Cyrillic and Chinese letters that equal no other letter or pair of letters. */
const USUAL = String.raw`\t\n\r -~À-ÅÇ-Ýà-åç-ýÿА-я\u4e00-\u9fa5`;

const JOINS_PREVIOUS = /[\p{Grapheme_Extend}\p{Mc}\p{Emoji_Modifier}]|\u200d/u;

const ICU: Collation = {
  unusual: new RegExp(`[^${USUAL}ßæÆþÞœŒ]`),
  fold: cached(foldAsIcu),
  canBreak: (before, after) => /\p{Cc}/u.test(before) || !JOINS_PREVIOUS.test(after),
  splitsLigatures: false,
};

const NLS: Collation = {
  unusual: new RegExp(`[^${USUAL}]`),
  fold: foldAsWindows(/[\0\xad\u200c-\u200f\u202a-\u202e\u2060-\u206f\ufeff]/),
  canBreak: (_, after) => !/\p{Mn}/u.test(after),
  splitsLigatures: false,
};

const MONO: Collation = {
  unusual: NLS.unusual,
  fold: foldAsWindows(/[\0\u200c-\u200f\u202a-\u202f\u206a-\u206f\ufeff\ufff0-\uffff]/),
  canBreak: () => true,
  splitsLigatures: true,
};

/** .NET uses ICU on both systems; .NET Framework uses Windows' own tables, which Mono imitates. */
export function collationOf({ runtime, os }: Platform): Collation {
  if (runtime === 'net') return ICU;
  return os === 'windows' ? NLS : MONO;
}
