import { DotNetException } from './exception';
import type { Platform } from './platform';

export { parseIpAddress } from './ip-address';

/** Unlike JavaScript, .NET counts U+0085 as white space and U+FEFF as none. */
export const WHITE_SPACE = /[\t-\r \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;

function trimWhile(text: string, isTrimmed: (character: string) => boolean): string {
  let start = 0;
  let end = text.length;
  while (start < end && isTrimmed(text.charAt(start))) start++;
  while (end > start && isTrimmed(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

/** string.Trim(). */
export function trim(text: string): string {
  return trimWhile(text, (character) => WHITE_SPACE.test(character));
}

function upperCharacter(character: string): string {
  const upper = character.toUpperCase();
  return upper.length === character.length && character !== 'ı' ? upper : character;
}

/** string.ToUpperInvariant(), which maps each character to one character. So ß stays, and so does the dotless i. */
export function toUpperInvariant(text: string): string {
  return /^[ -~]*$/.test(text) ? text.toUpperCase() : Array.from(text, upperCharacter).join('');
}

export function equalsIgnoreCase(left: string, right: string): boolean {
  return left.length === right.length && toUpperInvariant(left) === toUpperInvariant(right);
}

/** bool.Parse. Throws a DotNetException for any other word than true or false. */
export function parseBoolean(text: string): boolean {
  const word = trimWhile(text, (character) => character === '\0' || WHITE_SPACE.test(character)).toLowerCase();
  if (word !== 'true' && word !== 'false')
    throw new DotNetException('FormatException', `"${text}" is not true or false.`);
  return word === 'true';
}

export type IntegerWidth = 'byte' | 'int16' | 'int32' | 'int64';

const INTEGER = /^[\t-\r ]*([+-]?\d+)[\t-\r ]*\0*$/;

const BOUNDS: Record<IntegerWidth, readonly [bigint, bigint]> = {
  byte: [0n, 255n],
  int16: [-32_768n, 32_767n],
  int32: [-(2n ** 31n), 2n ** 31n - 1n],
  int64: [-(2n ** 63n), 2n ** 63n - 1n],
};

/** int.Parse and its kin, on which all platforms agree. Past 2^53 the result is the nearest double. */
export function parseInteger(text: string, width: IntegerWidth): number {
  const digits = INTEGER.exec(text)?.[1];
  if (digits === undefined) throw new DotNetException('FormatException', `"${text}" is not a whole number.`);
  const number = BigInt(digits);
  const [min, max] = BOUNDS[width];
  if (number < min || number > max)
    throw new DotNetException('OverflowException', `${digits} is not between ${min} and ${max}.`);
  return Number(number);
}

/**
 * Enum.Parse, ignoring case. It takes any number, or names with commas between them, even for an enum that has no
 * flags.
 */
export function parseEnum(text: string, members: Readonly<Record<string, number>>, platform: Platform): number {
  const value = trim(text);
  // .NET leaves the white space after a number to the integer parser, which knows fewer kinds of it.
  const number = platform.runtime === 'net' ? text.slice(text.indexOf(value)) : value;
  if (INTEGER.test(number)) return parseInteger(number, 'int32');
  return value.split(',').reduce((flags, name) => {
    const member = Object.entries(members).find(([candidate]) => equalsIgnoreCase(candidate, trim(name)));
    if (member) return flags | member[1];
    throw new DotNetException('ArgumentException', `"${trim(name)}" is not one of ${Object.keys(members).join(', ')}.`);
  }, 0);
}
