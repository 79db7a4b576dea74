import { Gunzip, gzipSync, strFromU8, strToU8 } from 'fflate';
import type * as v from 'valibot';
import { fromBase64, toBase64 } from '../dotnet/base64';
import { checked, LaterVersionError, migrate, type Migration } from './versions';

const CODEC = 'gzip';
const MAX_MEGABYTES = 4;
const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;
/** Chromium refuses an address of 2 MB. */
const MAX_CHARACTERS = 2_000_000;
const TOO_LARGE = 'This workspace is too large for a link. Export the file and send that.';
/**
 * A link is unpacked in chunks of this size. Deflate expands at most about a thousandfold, so the size limit is
 * overshot by at most a megabyte.
 */
const CHUNK_BYTES = 1024;
/** A gzip stream ends with the CRC-32 and the length of its content. */
const TRAILER_BYTES = 8;

class TooLargeError extends Error {}

/** Packs data for a link, as the newest version that `migrations` lead to. Throws an error if it is too large. */
export function pack(data: object, migrations: readonly Migration[]): string {
  const content = strToU8(JSON.stringify({ version: migrations.length + 1, ...data }));
  if (content.length > MAX_BYTES) throw new Error(TOO_LARGE);
  const packed = toBase64(gzipSync(content, { level: 9, mtime: 0 }));
  if (packed.length > MAX_CHARACTERS) throw new Error(TOO_LARGE);
  return `${CODEC}:${packed.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

function unzip(packed: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  let length = 0;
  const stream = new Gunzip((piece) => {
    length += piece.length;
    if (length > MAX_BYTES) throw new TooLargeError();
    pieces.push(piece);
  });
  for (let at = 0; at < packed.length; at += CHUNK_BYTES)
    stream.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
  const content = new Uint8Array(length);
  let offset = 0;
  for (const piece of pieces) {
    content.set(piece, offset);
    offset += piece.length;
  }
  // fflate writes the checksum but does not verify it.
  const expected = gzipSync(content, { level: 0 }).subarray(-TRAILER_BYTES);
  if (expected.join() !== packed.subarray(-TRAILER_BYTES).join()) throw new Error('The checksum differs.');
  return content;
}

function contentOf(data: string): unknown {
  try {
    return JSON.parse(strFromU8(unzip(fromBase64(data.replaceAll('-', '+').replaceAll('_', '/')))));
  } catch (cause) {
    const message =
      cause instanceof TooLargeError
        ? `It unpacks to more than ${MAX_MEGABYTES} MB.`
        : 'It is cut short or damaged. Mail and chat programs cut long links: ask for the whole link, or for the file.';
    throw new Error(message, { cause });
  }
}

/** Throws an error that says what is wrong with the link. */
export function unpack<Data>(
  fragment: string,
  schema: v.GenericSchema<unknown, Data>,
  migrations: readonly Migration[],
): Data {
  const [, codec = '', data = ''] = /^(\w*)(?::|%3A)?([^]*)$/i.exec(fragment) ?? [];
  // A link that was cut inside the codec's name is reported below as cut short, and not as an unknown codec.
  if (!CODEC.startsWith(codec))
    throw new Error(`It is packed as “${codec.slice(0, 20)}”, which this version of log4net-studio does not know.`);
  const content = contentOf(data);
  try {
    return checked(schema, migrate(content, migrations));
  } catch (cause) {
    const message =
      cause instanceof LaterVersionError
        ? 'It was made by a later log4net-studio.'
        : `It is damaged: ${(cause as Error).message}.`;
    throw new Error(message, { cause });
  }
}
