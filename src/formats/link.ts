import { Gunzip, gzipSync, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { fromBase64, toBase64 } from '../dotnet/base64';
import { checked, encodingSchema, LaterVersionError, migrate, scenarioSchema, type Migration } from './versions';

const CODEC = 'gzip';
const MIGRATIONS: Migration[] = [];
const MAX_MEGABYTES = 4;
const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;
/** Chromium refuses an address of 2 MB. */
const MAX_CHARACTERS = 2_000_000;
const TOO_LARGE = 'This workspace is too large for a link. Export the file and send that.';
/** Deflate expands at most about a thousandfold, so one piece overshoots the limit by at most a megabyte. */
const PIECE = 1024;
/** The CRC-32 and the length of the content. */
const TRAILER = 8;

const schema = v.object({
  // The sender must not choose what kind of file Export puts on the reader's disk.
  name: v.pipe(
    v.string(),
    v.transform((name) => (/^[^\\/]{0,200}\.(config|xml|log4net)$/i.test(name) ? name : 'log4net.config')),
  ),
  title: v.optional(v.string()),
  text: v.string(),
  encoding: encodingSchema,
  scenario: scenarioSchema,
});

export type Shared = v.InferOutput<typeof schema>;

class Oversized extends Error {}

/** The fragment of a link, without its #. */
export function packLink(shared: Shared): string {
  const content = strToU8(JSON.stringify({ version: MIGRATIONS.length + 1, ...shared }));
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
    if (length > MAX_BYTES) throw new Oversized();
    pieces.push(piece);
  });
  for (let at = 0; at < packed.length; at += PIECE)
    stream.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
  const content = new Uint8Array(length);
  for (const piece of pieces.reverse()) content.set(piece, (length -= piece.length));
  // fflate writes the checksum but does not verify it.
  const expected = gzipSync(content, { level: 0 }).subarray(-TRAILER);
  if (expected.join() !== packed.subarray(-TRAILER).join()) throw new Error('The checksum differs.');
  return content;
}

function contentOf(data: string): unknown {
  try {
    return JSON.parse(strFromU8(unzip(fromBase64(data.replaceAll('-', '+').replaceAll('_', '/')))));
  } catch (cause) {
    const message =
      cause instanceof Oversized
        ? `It unpacks to more than ${MAX_MEGABYTES} MB.`
        : 'It is cut short or damaged. Mail and chat programs cut long links: ask for the whole link, or for the file.';
    throw new Error(message, { cause });
  }
}

/** Throws an error that says what is wrong with the link. */
export function unpackLink(fragment: string): Shared {
  const [, codec = '', data = ''] = /^(\w*)(?::|%3A)?([^]*)$/i.exec(fragment) ?? [];
  if (!CODEC.startsWith(codec))
    throw new Error(`It is packed as “${codec.slice(0, 20)}”, which this version of log4net-studio does not know.`);
  const content = contentOf(data);
  try {
    return checked(schema, migrate(content, MIGRATIONS));
  } catch (cause) {
    const message =
      cause instanceof LaterVersionError
        ? 'It was made by a later log4net-studio.'
        : `It is damaged: ${(cause as Error).message}.`;
    throw new Error(message, { cause });
  }
}
