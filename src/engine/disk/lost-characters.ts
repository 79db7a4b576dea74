import type { TextEncoding } from '../../dotnet/encodings';
import { isAscii } from '../../dotnet/unicode-encodings';

/** The characters of a text that its destination does not get. */
export interface LostCharacters {
  /** Each of them is listed once. */
  characters: string[];
  /** The encoding that lacks them. It is absent when the appender drops them whatever its encoding. */
  encoding?: string;
  /** log4net wrote each of them as an escape, such as `\u8ba2`, so a reader can still work them out. */
  isEscaped?: boolean;
}

/** The text that a reader gets back from the bytes. */
export const asEncoded = (text: string, encoding: TextEncoding): string =>
  isAscii(text) ? text : encoding.decode(encoding.encode(text));

export function lostIn(text: string, encoding: TextEncoding, isEscaped = false): LostCharacters | undefined {
  if (isAscii(text)) return undefined;
  const characters = [...new Set(text)].filter((character) => asEncoded(character, encoding) !== character);
  return characters.length > 0 ? { characters, encoding: encoding.name, isEscaped } : undefined;
}
