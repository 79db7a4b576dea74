import { CODE_PAGE } from './code-pages';
import type { TextEncoding } from './text-encoding';

const LONE_SURROGATE = /\p{Cs}/gu;
const NOT_ASCII = /[^\0-\x7f]/;

export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

/** Whether a code point is a character of its own, which half a surrogate pair is not. */
function isScalar(codePoint: number): boolean {
  return codePoint < 0xd800 || (codePoint > 0xdfff && codePoint <= 0x10ffff);
}

function utf8ByteCount(text: string): number {
  // Each UTF-16 unit takes at least one byte, and the loop adds the rest.
  let count = text.length;
  if (isAscii(text)) return count;
  for (let index = 0; index < text.length; index++) {
    const codePoint = text.codePointAt(index) ?? 0;
    if (codePoint >= 0x80) count += codePoint < 0x800 ? 1 : 2;
    if (codePoint > 0xffff) index++;
  }
  return count;
}

export function utf8(preamble: readonly number[]): TextEncoding {
  const encoder = new TextEncoder();
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  return {
    name: 'utf-8',
    codePage: CODE_PAGE.utf8,
    preamble: Uint8Array.from(preamble),
    encode: (text) => encoder.encode(text),
    decode: (bytes) => decoder.decode(bytes),
    byteCount: utf8ByteCount,
    canEncode: isScalar,
  };
}

export function utf16(name: string, codePage: number, littleEndian: boolean): TextEncoding {
  const encode = (text: string): Uint8Array => {
    const whole = text.replace(LONE_SURROGATE, '\ufffd');
    const view = new DataView(new ArrayBuffer(whole.length * 2));
    for (let index = 0; index < whole.length; index++) view.setUint16(index * 2, whole.charCodeAt(index), littleEndian);
    return new Uint8Array(view.buffer);
  };
  const decoder = new TextDecoder(littleEndian ? 'utf-16le' : 'utf-16be', { ignoreBOM: true });
  return {
    name,
    codePage,
    preamble: encode('\ufeff'),
    encode,
    decode: (bytes) => decoder.decode(bytes),
    byteCount: (text) => text.length * 2,
    canEncode: isScalar,
  };
}

export function utf32(name: string, codePage: number, littleEndian: boolean): TextEncoding {
  const encode = (text: string): Uint8Array => {
    const codePoints = Array.from(text.replace(LONE_SURROGATE, '\ufffd'), (character) => character.codePointAt(0) ?? 0);
    const view = new DataView(new ArrayBuffer(codePoints.length * 4));
    codePoints.forEach((codePoint, index) => view.setUint32(index * 4, codePoint, littleEndian));
    return new Uint8Array(view.buffer);
  };
  const decode = (bytes: Uint8Array): string => {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let text = '';
    for (let index = 0; index < bytes.length; index += 4) {
      const codePoint = index + 4 <= bytes.length ? view.getUint32(index, littleEndian) : 0xfffd;
      text += String.fromCodePoint(isScalar(codePoint) ? codePoint : 0xfffd);
    }
    return text;
  };
  return {
    name,
    codePage,
    preamble: encode('\ufeff'),
    encode,
    decode,
    byteCount: (text) => (isAscii(text) ? text.length : [...text].length) * 4,
    canEncode: isScalar,
  };
}
