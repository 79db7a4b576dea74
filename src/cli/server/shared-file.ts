import { createHash, randomUUID } from 'node:crypto';
import { constants, createReadStream } from 'node:fs';
import { access, open, realpath, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { readAll, readInput, STANDARD_INPUT } from '../input';
import { codeOf, InputError } from '../outcome';

/** The one file that the page may read and write. A version is a hash of the content. */
export interface SharedFile {
  name: string;
  read(): Promise<{ bytes: Uint8Array; version: string }>;
  /** Gives the new version, or undefined, with nothing written, when the disk no longer holds `expected`. */
  save(bytes: Uint8Array, expected: string): Promise<string | undefined>;
}

export function versionOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('base64url');
}

/** Writes a file that can take the place of `original`, with its mode and, where we may, its owner. */
async function writeLike(original: string, copy: string, bytes: Uint8Array): Promise<void> {
  // A rename would get round the file's own write protection.
  await access(original, constants.W_OK);
  const { mode, uid, gid } = await stat(original);
  const handle = await open(copy, 'wx', 0o600);
  try {
    await handle.writeFile(bytes);
    // Only root can give a file away, but any member of its group can keep the group.
    await handle
      .chown(uid, gid)
      .catch(() => handle.chown(-1, gid))
      .catch(() => undefined);
    await handle.chmod(mode);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

function share(name: string, target: string): SharedFile {
  let lastSave: Promise<unknown> = Promise.resolve();

  const read: SharedFile['read'] = async () => {
    const bytes = await readAll(createReadStream(target));
    return { bytes, version: versionOf(bytes) };
  };

  const replace: SharedFile['save'] = async (bytes, expected) => {
    const draft = path.join(path.dirname(target), `.log4net-studio-${randomUUID()}.tmp`);
    try {
      await writeLike(target, draft, bytes);
      // Checked last, to leave another writer the least time to come between.
      if ((await read()).version !== expected) return undefined;
      await rename(draft, target);
      return versionOf(bytes);
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return undefined;
      throw error;
    } finally {
      await rm(draft, { force: true });
    }
  };

  return {
    name,
    read,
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
  return share(path.basename(file), await realpath(file));
}
