import { bestFits } from './best-fit';
import { MULTI_BYTE_CODE_PAGES, UPPER_CHARACTERS } from './code-pages';
import type { TextEncoding } from './encodings';
import { isAscii } from './unicode-encodings';

const US_ASCII = 20127;
const GB18030 = 54936;
const QUESTION_MARK = [0x3f];

/** The bytes of each character beyond ASCII. */
type ByteTable = Map<number, readonly number[]>;

interface Codec {
  decode(bytes: Uint8Array): string;
  buildTable(): ByteTable;
}

function singleByteCodec(name: string, codePage: number): Codec {
  const high = Uint8Array.from({ length: 128 }, (_, index) => 0x80 + index);
  const given = codePage === US_ASCII ? '?'.repeat(128) : UPPER_CHARACTERS.get(codePage);
  const upper = given ?? new TextDecoder(name).decode(high);
  const characters = Array.from({ length: 256 }, (_, byte) => {
    // Windows and ISO code pages both give an unused control byte the character of its own number.
    const character = upper[byte - 0x80];
    const isControl = byte < 0xa0 && (name.startsWith('iso-') || character === '\ufffd');
    return character === undefined || isControl ? String.fromCharCode(byte) : character;
  });
  return {
    decode: (bytes) => Array.from(bytes, (byte) => characters[byte]).join(''),
    buildTable: () => {
      const table: ByteTable = new Map();
      for (const byte of high) table.set(characters[byte]?.charCodeAt(0) ?? 0, [byte]);
      table.delete(0xfffd);
      return table;
    },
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
      learn(lead);
      // Shift JIS has these two rows again further on, and Windows writes the later ones.
      if (codePage === 932 && (lead === 0xed || lead === 0xee)) continue;
      for (let trail = 0x40; trail <= 0xfe; trail++) learn(lead, trail);
    }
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
export function legacyEncoding(name: string, codePage: number): TextEncoding {
  const codec = (MULTI_BYTE_CODE_PAGES.includes(codePage) ? multiByteCodec : singleByteCodec)(name, codePage);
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
          ...(exactBytes(((fits ??= bestFits(codePage)).get(character) ?? '?').charCodeAt(0)) ?? QUESTION_MARK),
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
