import { findEncoding, type TextEncoding } from '../dotnet/encodings';
import type { Platform } from '../dotnet/platform';
import { xmlError, type XmlError } from './xml-error';

export interface FileEncoding {
  /** A name that `findEncoding` knows, such as UTF-8, UTF-16LE or windows-1252. */
  name: string;
  bom: boolean;
}

export interface DecodedFile {
  /** Without the byte-order mark, and with line ends as they are. */
  text: string;
  encoding: FileEncoding;
  /** Why .NET would refuse these bytes. The text is then the best reading. */
  problem?: XmlError;
}

/** The order matters, because the byte-order mark of UTF-32LE starts with that of UTF-16LE. */
const UNICODE_NAMES = ['UTF-32LE', 'UTF-32BE', 'UTF-16LE', 'UTF-16BE', 'UTF-8'];

/** This encoding has a character for every byte, so any file survives being read and written with it. */
const LOSSLESS_ENCODING = 'windows-1252';

/** When a file declares one of these names, .NET keeps the UTF-16 or UTF-32 variant that it detected. */
const GENERIC_WIDE_NAME = /^(utf-16|unicode|ucs-2|ucs-4)$/i;

const ENCODING_DECLARATION = /^(<\?xml\s[^>]*?\bencoding\s*=\s*["'])([^"'>]*)["']/;

/** The declaration is looked for in this many bytes at the start of the file. */
const DECLARATION_BYTES = 4096;

/** Asks .NET Framework on Windows, because that platform knows the most encodings. */
function lookUp(name: string): TextEncoding | undefined {
  return findEncoding(name, { runtime: 'netfx', os: 'windows' });
}

function codecOf(name: string): TextEncoding {
  const codec = lookUp(name);
  if (!codec) throw new RangeError(`"${name}" is not a known encoding.`);
  return codec;
}

function startsWith(bytes: Uint8Array, prefix: Uint8Array): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && startsWith(a, b);
}

/** Detects the encoding by the byte-order mark, or else by the bytes of the first "<". */
function detect(bytes: Uint8Array): FileEncoding {
  const marked = UNICODE_NAMES.find((name) => startsWith(bytes, codecOf(name).preamble));
  const name = marked ?? UNICODE_NAMES.find((name) => startsWith(bytes, codecOf(name).encode('<'))) ?? 'UTF-8';
  return { name, bom: marked !== undefined };
}

/**
 * Reads the bytes of an XML file as .NET's reader does. `encodeFile` gives the same bytes back, except for damaged
 * units of UTF-16 or UTF-32, which are reported and shown as U+FFFD.
 */
export function decodeFile(bytes: Uint8Array): DecodedFile {
  const detected = detect(bytes);
  const detectedCodec = codecOf(detected.name);
  const body = bytes.subarray(detected.bom ? detectedCodec.preamble.length : 0);
  const head = detectedCodec.decode(body.subarray(0, DECLARATION_BYTES));
  const [, before = '', declared] = ENCODING_DECLARATION.exec(head) ?? [];
  if (declared === undefined) return read(body, detected);

  const isWide = detected.name !== 'UTF-8';
  const codec = lookUp(declared);
  if (GENERIC_WIDE_NAME.test(declared) ? isWide : codec === detectedCodec) return read(body, detected);
  if (!isWide && codec?.preamble.length === 0) return read(body, { name: codec.name, bom: detected.bom });
  const message =
    codec || GENERIC_WIDE_NAME.test(declared)
      ? `The declaration says ${declared}, but the file is saved as ${detected.name}. Change one to match the other.`
      : `The declaration names "${declared}", which is not a known encoding. The usual one is utf-8.`;
  return { ...read(body, detected), problem: xmlError('other', before.length, declared.length, message) };
}

/** Why this platform would refuse a file that `decodeFile` can read: it lacks the declared code page. */
export function declaredEncodingProblem(text: string, platform: Platform): XmlError | undefined {
  const [, before = '', declared] = ENCODING_DECLARATION.exec(text) ?? [];
  if (declared === undefined || !lookUp(declared) || findEncoding(declared, platform)) return undefined;
  const message =
    platform.runtime === 'net'
      ? `.NET reads a file declared as ${declared} only if the application has registered the code page provider. Save it as utf-8.`
      : `Mono cannot read a file declared as ${declared}. Save it as utf-8.`;
  return xmlError('other', before.length, declared.length, message);
}

/** Decodes the bytes after the byte-order mark, and checks that encoding the text gives them back. */
function read(body: Uint8Array, encoding: FileEncoding): DecodedFile {
  const codec = codecOf(encoding.name);
  const text = codec.decode(body);
  const rewritten = codec.encode(text);
  if (sameBytes(rewritten, body)) return { text, encoding };

  const fallback = {
    text: codecOf(LOSSLESS_ENCODING).decode(body),
    encoding: { name: LOSSLESS_ENCODING, bom: encoding.bom },
  };
  // Only the Unicode decoders throw in .NET. The others put a replacement in place of bytes that they do not know.
  if (codec.preamble.length === 0) return fallback;
  const message = `The file is read as ${encoding.name}, but the bytes here are not valid ${encoding.name}.`;
  if (encoding.name !== 'UTF-8') {
    return { text, encoding, problem: xmlError('other', text.indexOf('\ufffd'), 1, message) };
  }
  const differing = body.findIndex((byte, index) => byte !== rewritten[index]);
  const advice = ' Save it as UTF-8, or declare the encoding that it has.';
  return { ...fallback, problem: xmlError('other', differing < 0 ? body.length - 1 : differing, 1, message + advice) };
}

/** Encodes a text for saving. A character that the encoding lacks becomes a character reference. */
export function encodeFile(text: string, encoding: FileEncoding): Uint8Array {
  const codec = codecOf(encoding.name);
  const body = codec.encode(
    text.replace(/[^\0-\x7f]/gu, (character) => {
      const codePoint = character.codePointAt(0) ?? 0;
      return codec.canEncode(codePoint) ? character : `&#x${codePoint.toString(16).toUpperCase()};`;
    }),
  );
  if (!encoding.bom) return body;
  // A file can start with the mark of UTF-8 and then declare a code page.
  const { preamble } = codec.preamble.length > 0 ? codec : codecOf('UTF-8');
  const bytes = new Uint8Array(preamble.length + body.length);
  bytes.set(preamble);
  bytes.set(body, preamble.length);
  return bytes;
}
