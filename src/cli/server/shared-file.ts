import { createHash } from 'node:crypto';
import { realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { readBytes, readInput, STANDARD_INPUT } from '../input';
import { causeOf, codeOf, InputError } from '../outcome';
import { overwrite, recover } from '../saving/overwrite';
import { complain } from '../terminal';

/** The one file that the page may read and write. A version is a hash of the content. */
export interface SharedFile {
  name: string;
  /** A hash of the path, by which the page knows the file again in a later run. */
  id: string;
  read(): Promise<{ bytes: Uint8Array; version: string }>;
  /** Gives the new version, or undefined, with nothing written, when the disk no longer holds `expected`. */
  save(bytes: Uint8Array, expected: string): Promise<string | undefined>;
}

export function versionOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('base64url');
}

/** Undoes a save that was cut short, and tells the user. Says whether there was one. */
export async function recoverFile(file: string): Promise<boolean> {
  const outcome = await recover(await realpath(file));
  if (outcome !== undefined) complain(outcome);
  return outcome !== undefined;
}

function share(name: string, target: string): SharedFile {
  let lastSave: Promise<unknown> = Promise.resolve();

  const read: SharedFile['read'] = async () => {
    const bytes = await readBytes(target);
    return { bytes, version: versionOf(bytes) };
  };

  const replace: SharedFile['save'] = async (bytes, expected) => {
    try {
      await recoverFile(target);
      const before = await read();
      const isSaved = before.version === expected && (await overwrite(target, before.bytes, bytes));
      return isSaved ? versionOf(bytes) : undefined;
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return undefined;
      throw error;
    }
  };

  return {
    name,
    id: versionOf(Buffer.from(target)),
    // A file that is being written is not read.
    read: () => lastSave.then(read),
    save(bytes, expected) {
      // One at a time, so that of two pages that hold the same version only the first succeeds.
      const saved = lastSave.then(() => replace(bytes, expected));
      lastSave = saved.catch(() => undefined);
      return saved;
    },
  };
}

/** A symbolic link is followed once, here: saving keeps the link, and pointing it elsewhere exposes nothing. */
export async function openSharedFile(file: string): Promise<SharedFile> {
  const stats = await stat(file).catch(() => undefined);
  if (file === STANDARD_INPUT || (stats && !stats.isFile() && !stats.isDirectory())) {
    throw new InputError('The studio saves back to its file, so it cannot open standard input, a pipe or a device.');
  }
  await readInput(file);
  await recoverFile(file).catch((error: unknown) => {
    throw new InputError(`Cannot undo an unfinished save of ${file}: ${causeOf(error)}.`);
  });
  return share(path.basename(file), await realpath(file));
}
