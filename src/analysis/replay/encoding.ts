import { BUILT_IN_CODE_PAGES, LEGACY_CODE_PAGES } from '../../dotnet/code-pages';
import { encodingForCodePage, UTF8_WITHOUT_BOM, type TextEncoding } from '../../dotnet/encodings';

export interface LineDecoder {
  /** Bytes in a code unit. */
  unit: number;
  isBigEndian: boolean;
  decode(bytes: Uint8Array, isAscii: boolean, isClipped: boolean): string;
  /** Of the lines decoded so far. */
  name(): string;
}

const [UTF8, WESTERN] = [65001, 1252];
const [UTF16_LE, UTF16_BE, UTF32_LE, UTF32_BE] = [1200, 1201, 12000, 12001];
/** Longer marks first: that of UTF-32LE starts with that of UTF-16LE. */
const UNICODE = [UTF32_LE, UTF32_BE, UTF16_LE, UTF16_BE, UTF8];
/** The broken bytes that clipping a line can leave at the cut. */
const BROKEN_AT_CUT = 6;

export const ENCODINGS = [...BUILT_IN_CODE_PAGES, ...LEGACY_CODE_PAGES].map(([codePage, names]) => ({
  codePage,
  name: (names.split(' ')[0] ?? '').replace(/^utf/, 'UTF').replace(/^UTF-(16|32)$/, '$&LE'),
}));

const codecOf = (codePage: number): TextEncoding => encodingForCodePage(codePage) ?? UTF8_WITHOUT_BOM;
const nameOf = (codePage: number): string => ENCODINGS.find((one) => one.codePage === codePage)?.name ?? 'UTF-8';

/** By the byte-order mark, or by the zero halves that UTF-16 has in digits, spaces and line ends. */
function detectUnicode(head: Uint8Array): number | undefined {
  const marked = UNICODE.find((page) => codecOf(page).preamble.every((byte, index) => head[index] === byte));
  if (marked) return marked;
  let [little, big] = [0, 0];
  for (let at = 0; at + 1 < head.length; at += 2) {
    if (head[at] !== 0 && head[at + 1] === 0) little++;
    if (head[at] === 0 && head[at + 1] !== 0) big++;
  }
  if (Math.abs(little - big) <= head.length / 20) return undefined;
  return little > big ? UTF16_LE : UTF16_BE;
}

/** Western text has single letters beyond ASCII; whole words of them are another script. */
function guessLegacy(bytes: Uint8Array): number {
  const high = bytes.filter((byte) => byte > 0x7f);
  const paired = bytes.filter((byte, at) => byte > 0x7f && (bytes[at + 1] ?? 0) > 0x7f).length;
  if (paired < 3 || paired < high.length * 0.4) return WESTERN;
  const japanese = codecOf(932).decode(bytes);
  if (/[\u3041-\u30ff]/.test(japanese) && !japanese.includes('\ufffd')) return 932;
  if (high.filter((byte) => byte >= 0xc0).length > high.length * 0.9) return 1251;
  return codecOf(936).decode(bytes).includes('\ufffd') ? WESTERN : 936;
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
    name: () => (legacy === undefined ? 'UTF-8' : (hasUtf8 ? 'UTF-8 and ' : '') + nameOf(legacy)),
  };
}

/** `expected` is the code page that the config suggests for bytes that are not Unicode. */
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
