/** These are the escapes that newer releases of log4net apply to text that a destination cannot carry. */
import type { TextEncoding } from '../dotnet/encodings';
import { isAscii } from '../dotnet/unicode-encodings';

const CUT_MARK = '...[truncated]';
const ANY_SURROGATE = /[\ud800-\udfff]/;
const LONE_SURROGATES = /\p{Surrogate}/gu;

/** Writes each UTF-16 unit as `\uXXXX`. */
export function escapeUnits(text: string): string {
  return text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export const hasSurrogate = (text: string): boolean => ANY_SURROGATE.test(text);

export function escapeLoneSurrogates(text: string): string {
  return hasSurrogate(text) ? text.replace(LONE_SURROGATES, escapeUnits) : text;
}

export function escapeNul(text: string): string {
  return text.replaceAll('\0', '\\0');
}

export function escapeUnencodable(text: string, encoding: TextEncoding): string {
  if (isAscii(text)) return text;
  return text.replace(/[^\0-\x7f]/gu, (character) =>
    encoding.canEncode(character.codePointAt(0) ?? 0) && !character.match(LONE_SURROGATES)
      ? character
      : escapeUnits(character),
  );
}

/** Cuts a text that takes more than `limit` bytes once it is escaped and encoded, and ends it with log4net's mark. */
export function cutToBytes(text: string, encoding: TextEncoding, limit: number): string {
  const sizeOf = (part: string): number => encoding.byteCount(escapeUnencodable(part, encoding));
  if (sizeOf(text) <= limit) return text;
  let room = limit - sizeOf(CUT_MARK);
  let end = 0;
  for (const character of text) {
    room -= sizeOf(character);
    if (room < 0) break;
    end += character.length;
  }
  return text.slice(0, end) + CUT_MARK;
}
