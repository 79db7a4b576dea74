import { bestFits, upperCharacters, type FitTables } from './code-page-tables';
import { MULTI_BYTE_CODE_PAGES } from './code-pages';
import type { TextEncoding } from './text-encoding';
import { isAscii } from './unicode-encodings';

const US_ASCII = 20127;
const GB18030 = 54936;
const KOREAN = [949, 51949];
const QUESTION_MARK = [0x3f];

/** The bytes of each character beyond ASCII. */
type ByteTable = Map<number, readonly number[]>;

interface Codec {
  decode(bytes: Uint8Array): string;
  buildTable(): ByteTable;
}

function singleByteCodec(codePage: number): Codec {
  const upper = codePage === US_ASCII ? '?'.repeat(128) : upperCharacters(codePage);
  const characterOf = (byte: number): string => (byte < 0x80 ? String.fromCharCode(byte) : upper.charAt(byte - 0x80));
  return {
    decode: (bytes) => Array.from(bytes, characterOf).join(''),
    buildTable: () => new Map(Array.from(upper, (character, index) => [character.charCodeAt(0), [0x80 + index]])),
  };
}

/** The host can only decode these, so the table for encoding comes from decoding every sequence once. */
function multiByteCodec(name: string, codePage: number): Codec {
  const decoder = new TextDecoder(name);
  const buildTable = (): ByteTable => {
    const table: ByteTable = new Map();
    const learn = (...sequence: number[]): void => {
      const text = decoder.decode(Uint8Array.from(sequence));
      if (text.length === 1 && text !== '\ufffd' && !table.has(text.charCodeAt(0))) {
        table.set(text.charCodeAt(0), sequence);
      }
    };
    for (let lead = 0x80; lead <= 0xff; lead++) {
      if (codePage !== GB18030) learn(lead);
      // Shift JIS has these two rows again further on, and Windows writes the later ones.
      if (codePage === 932 && (lead === 0xed || lead === 0xee)) continue;
      for (let trail = 0x40; trail <= 0xfe; trail++) learn(lead, trail);
    }
    // Node's decoder for Korean lacks the two characters that were added in 1998.
    if (KOREAN.includes(codePage)) table.set(0x20ac, [0xa2, 0xe6]).set(0xae, [0xa2, 0xe7]);
    if (codePage === GB18030) for (let index = 0; index < 39420; index++) learn(...fourBytes(index));
    return table;
  };
  return { decode: (bytes) => decoder.decode(bytes), buildTable };
}

/** GB18030 numbers its four-byte sequences in the mixed base 126, 10, 126, 10. */
function fourBytes(index: number): number[] {
  const digit = (divisor: number, base: number): number => Math.floor(index / divisor) % base;
  return [0x81 + digit(12600, 126), 0x30 + digit(1260, 10), 0x81 + digit(10, 126), 0x30 + digit(1, 10)];
}

/** A code page that extends ASCII. A character that it lacks becomes a like one or "?". */
export function legacyEncoding(name: string, codePage: number, tables: FitTables): TextEncoding {
  const codec = MULTI_BYTE_CODE_PAGES.includes(codePage) ? multiByteCodec(name, codePage) : singleByteCodec(codePage);
  let table: ByteTable | undefined;
  let fits: ReadonlyMap<string, string> | undefined;
  const exactBytes = (codePoint: number): readonly number[] | undefined => {
    if (codePoint < 0x80) return [codePoint];
    if (codePage === GB18030 && codePoint > 0xffff) return fourBytes(codePoint - 0x10000 + 189000);
    return (table ??= codec.buildTable()).get(codePoint);
  };
  const bytesOf = (text: string): number[] => {
    const bytes: number[] = [];
    for (const character of text) {
      const exact = exactBytes(character.codePointAt(0) ?? 0);
      if (exact) bytes.push(...exact);
      else if (character.length === 2) bytes.push(...QUESTION_MARK, ...QUESTION_MARK);
      else
        bytes.push(
          ...(exactBytes(((fits ??= bestFits(codePage, tables)).get(character) ?? '?').charCodeAt(0)) ?? QUESTION_MARK),
        );
    }
    return bytes;
  };
  return {
    name,
    codePage,
    preamble: new Uint8Array(),
    encode: (text) => (isAscii(text) ? new TextEncoder().encode(text) : Uint8Array.from(bytesOf(text))),
    decode: codec.decode,
    byteCount: (text) => (isAscii(text) ? text.length : bytesOf(text).length),
    canEncode: (codePoint) => exactBytes(codePoint) !== undefined,
  };
}
