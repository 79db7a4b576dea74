import { createReadStream, fstatSync } from 'node:fs';
import { causeOf, InputError } from './outcome';
import { whileBusy } from './while-busy';
import { faultInName } from './windows-shell';

export const STANDARD_INPUT = '-';

const MAX_MEGABYTES = 64;

/** A file as it was read, with the name that messages give it. */
export interface Input {
  name: string;
  bytes: Uint8Array;
}

export class TooLargeError extends Error {}

/** Stops at the limit, so that an endless stream cannot fill the memory. */
export async function readAll(stream: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_MEGABYTES * 2 ** 20) throw new TooLargeError(`it is larger than the limit of ${MAX_MEGABYTES} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function readBytes(file: string): Promise<Buffer> {
  return whileBusy(() => readAll(createReadStream(file)));
}

function standardInput(): AsyncIterable<Uint8Array> {
  // Node would present a redirected folder as an empty stream.
  return fstatSync(0).isDirectory() ? createReadStream('', { fd: 0 }) : process.stdin;
}

export async function readInput(file: string): Promise<Input> {
  if (file === '') throw new InputError('A file name is empty.');
  const name = file === STANDARD_INPUT ? 'standard input' : file;
  try {
    return { name, bytes: await (file === STANDARD_INPUT ? readAll(standardInput()) : readBytes(file)) };
  } catch (error) {
    throw new InputError(`Cannot read ${name}: ${faultInName(file, error) ?? causeOf(error)}.`, { cause: error });
  }
}

export function checkOneStandardInput(files: readonly (string | undefined)[]): void {
  if (files.filter((file) => file === STANDARD_INPUT).length > 1) {
    throw new InputError('Only one file can come from standard input.');
  }
}

export async function readOptionalInput(path: string | undefined): Promise<Input | undefined> {
  return path === undefined ? undefined : readInput(path);
}
