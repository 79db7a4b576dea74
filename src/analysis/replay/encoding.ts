import { BUILT_IN_CODE_PAGES, LEGACY_CODE_PAGES } from '../../dotnet/code-pages';
import { encodingForCodePage, UTF8_WITHOUT_BOM, type TextEncoding } from '../../dotnet/encodings';

export interface LineDecoder {
  /** The number of bytes in a code unit: 1, 2 or 4. */
  unit: number;
  isBigEndian: boolean;
  decode(bytes: Uint8Array, isAscii: boolean, isClipped: boolean): string;
  /** The name of the encoding of the lines that have been decoded so far. */
  name(): string;
}

// These are Windows code pages.
const UTF8 = 65001;
const WESTERN = 1252;
const CYRILLIC = 1251;
const JAPANESE = 932;
const CHINESE = 936;
const UTF16_LE = 1200;
const UTF16_BE = 1201;
const UTF32_LE = 12000;
const UTF32_BE = 12001;
/** The order matters, because the byte-order mark of UTF-32LE starts with that of UTF-16LE. */
const UNICODE = [UTF32_LE, UTF32_BE, UTF16_LE, UTF16_BE, UTF8];
/** Clipping a line can cut a character on either side, which leaves up to this many undecodable bytes. */
const BROKEN_AT_CUT = 6;

export const ENCODINGS = [...BUILT_IN_CODE_PAGES, ...LEGACY_CODE_PAGES].map(([codePage, names]) => ({
  codePage,
  name: (names.split(' ')[0] ?? '').replace(/^utf/, 'UTF').replace(/^UTF-(16|32)$/, '$&LE'),
}));

const codecOf = (codePage: number): TextEncoding => encodingForCodePage(codePage) ?? UTF8_WITHOUT_BOM;
const nameOf = (codePage: number): string => ENCODINGS.find((one) => one.codePage === codePage)?.name ?? 'UTF-8';

/** Detects Unicode by its byte-order mark, or UTF-16 by the zero bytes that it has in digits, spaces and line ends. */
function detectUnicode(head: Uint8Array): number | undefined {
  const marked = UNICODE.find((page) => codecOf(page).preamble.every((byte, index) => head[index] === byte));
  if (marked) return marked;
  let little = 0;
  let big = 0;
  for (let at = 0; at + 1 < head.length; at += 2) {
    if (head[at] !== 0 && head[at + 1] === 0) little++;
    if (head[at] === 0 && head[at + 1] !== 0) big++;
  }
  // Stray zero bytes in another encoding fall on both sides alike, so one side must lead clearly.
  if (Math.abs(little - big) <= head.length / 20) return undefined;
  return little > big ? UTF16_LE : UTF16_BE;
}

/** Guesses the code page of a line that is not UTF-8, from its bytes beyond ASCII. */
function guessLegacy(bytes: Uint8Array): number {
  const high = bytes.filter((byte) => byte > 0x7f);
  const paired = bytes.filter((byte, at) => byte > 0x7f && (bytes[at + 1] ?? 0) > 0x7f).length;
  // Western text has single accented letters, while other scripts have whole words of such bytes.
  const hasFewPairs = paired < 3 || paired < high.length * 0.4;
  if (hasFewPairs) return WESTERN;
  const asJapanese = codecOf(JAPANESE).decode(bytes);
  const hasKana = /[\u3041-\u30ff]/.test(asJapanese);
  if (hasKana && !asJapanese.includes('\ufffd')) return JAPANESE;
  // windows-1251 has the Russian alphabet from 0xC0 up.
  const isNearlyAllLetters = high.filter((byte) => byte >= 0xc0).length > high.length * 0.9;
  if (isNearlyAllLetters) return CYRILLIC;
  return codecOf(CHINESE).decode(bytes).includes('\ufffd') ? WESTERN : CHINESE;
}

function isUtf8(text: string, bytes: Uint8Array, isClipped: boolean): boolean {
  if (!text.includes('\ufffd')) return true;
  if (isClipped) return text.split('\ufffd').length - 1 <= BROKEN_AT_CUT;
  return UTF8_WITHOUT_BOM.byteCount(text) === bytes.length;
}

/** Decides line by line, since the first letter beyond ASCII may come anywhere in the file. */
function mixedDecoder(expected: number): LineDecoder {
  const utf8 = new TextDecoder();
  let legacy: number | undefined;
  let hasUtf8 = false;
  return {
    unit: 1,
    isBigEndian: false,
    decode(bytes, isAscii, isClipped) {
      const text = utf8.decode(bytes);
      if (isAscii) return text;
      if (isUtf8(text, bytes, isClipped)) {
        hasUtf8 = true;
        return text;
      }
      legacy ??= expected === WESTERN || UNICODE.includes(expected) ? guessLegacy(bytes) : expected;
      return codecOf(legacy).decode(bytes);
    },
    name() {
      if (legacy === undefined) return 'UTF-8';
      return hasUtf8 ? `UTF-8 and ${nameOf(legacy)}` : nameOf(legacy);
    },
  };
}

/**
 * Makes a decoder for a log that starts with `head`. `chosen` is the user's code page, if any, and `expected` is the
 * one that the config suggests for bytes that are not Unicode.
 */
export function decoderFor(head: Uint8Array, chosen: number | undefined, expected: number): LineDecoder {
  const codePage = chosen ?? detectUnicode(head);
  if (codePage === undefined) return mixedDecoder(expected);
  const codec = codecOf(codePage);
  const unit = codec.byteCount('\n');
  const utf8 = new TextDecoder();
  return {
    unit,
    isBigEndian: codePage === UTF16_BE || codePage === UTF32_BE,
    decode(bytes, isAscii) {
      if (isAscii && unit === 1) return utf8.decode(bytes);
      const text = codec.decode(bytes);
      return text.startsWith('\ufeff') ? text.slice(1) : text;
    },
    name: () => nameOf(codePage),
  };
}
