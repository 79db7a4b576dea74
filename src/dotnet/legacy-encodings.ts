import { bestFits, upperCharacters, type FitTables } from './code-page-tables';
import { CODE_PAGE, MULTI_BYTE_CODE_PAGES } from './code-pages';
import type { TextEncoding } from './text-encoding';
import { isAscii } from './unicode-encodings';

/** GB18030 has this many four-byte sequences for characters up to U+FFFF. */
const FOUR_BYTE_SEQUENCES = 39_420;
/** The number of its four-byte sequence for U+10000. The later characters follow in order. */
const FIRST_SUPPLEMENTARY_SEQUENCE = 189_000;
const KOREAN = [949, 51949];
const QUESTION_MARK = [0x3f];

/** The bytes of each character beyond ASCII. */
type ByteTable = Map<number, readonly number[]>;

interface Codec {
  decode(bytes: Uint8Array): string;
  buildTable(): ByteTable;
}

function singleByteCodec(codePage: number): Codec {
  const upper = codePage === CODE_PAGE.ascii ? '?'.repeat(128) : upperCharacters(codePage);
  const characterOf = (byte: number): string => (byte < 0x80 ? String.fromCharCode(byte) : upper.charAt(byte - 0x80));
  return {
    decode: (bytes) => Array.from(bytes, characterOf).join(''),
    buildTable: () => new Map(Array.from(upper, (character, index) => [character.charCodeAt(0), [0x80 + index]])),
  };
}

/**
 * Browsers and Node can only decode these code pages, so the table for encoding is made by decoding every sequence
 * once.
 */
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
      if (codePage !== CODE_PAGE.gb18030) learn(lead);
      // Shift JIS has these two rows again further on, and Windows writes the later ones.
      if (codePage === CODE_PAGE.shiftJis && (lead === 0xed || lead === 0xee)) continue;
      for (let trail = 0x40; trail <= 0xfe; trail++) learn(lead, trail);
    }
    // Node's decoder for Korean lacks the two characters that were added in 1998.
    if (KOREAN.includes(codePage)) table.set(0x20ac, [0xa2, 0xe6]).set(0xae, [0xa2, 0xe7]);
    if (codePage === CODE_PAGE.gb18030)
      for (let index = 0; index < FOUR_BYTE_SEQUENCES; index++) learn(...fourBytes(index));
    return table;
  };
  return { decode: (bytes) => decoder.decode(bytes), buildTable };
}

/** GB18030 numbers its four-byte sequences in the mixed base 126, 10, 126, 10. */
function fourBytes(index: number): number[] {
  const digit = (divisor: number, base: number): number => Math.floor(index / divisor) % base;
  return [0x81 + digit(12600, 126), 0x30 + digit(1260, 10), 0x81 + digit(10, 126), 0x30 + digit(1, 10)];
}

/** A code page that extends ASCII. A character that it lacks becomes a look-alike or "?". */
export function legacyEncoding(name: string, codePage: number, tables: FitTables): TextEncoding {
  const codec = MULTI_BYTE_CODE_PAGES.includes(codePage) ? multiByteCodec(name, codePage) : singleByteCodec(codePage);
  let table: ByteTable | undefined;
  let fits: ReadonlyMap<string, string> | undefined;
  const exactBytes = (codePoint: number): readonly number[] | undefined => {
    if (codePoint < 0x80) return [codePoint];
    if (codePage === CODE_PAGE.gb18030 && codePoint > 0xffff)
      return fourBytes(codePoint - 0x10000 + FIRST_SUPPLEMENTARY_SEQUENCE);
    table ??= codec.buildTable();
    return table.get(codePoint);
  };
  const lookAlikeBytes = (character: string): readonly number[] => {
    fits ??= bestFits(codePage, tables);
    const lookAlike = fits.get(character) ?? '?';
    return exactBytes(lookAlike.charCodeAt(0)) ?? QUESTION_MARK;
  };
  const bytesOf = (text: string): number[] => {
    const bytes: number[] = [];
    for (const character of text) {
      const exact = exactBytes(character.codePointAt(0) ?? 0);
      if (exact) bytes.push(...exact);
      else if (character.length === 2) bytes.push(...QUESTION_MARK, ...QUESTION_MARK);
      else bytes.push(...lookAlikeBytes(character));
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
