// A config is written in place. A new file that is renamed over it would lose the owner, the ACL, the extended
// attributes and the hard links, and Node can copy few of those.
import { constants } from 'node:fs';
import { open, readFile, type FileHandle } from 'node:fs/promises';
import { causeOf } from '../outcome';
import { blameReadOnly } from '../read-only';
import { whileBusy } from '../while-busy';
import { abandonBackup, findBackup, makeBackup, readBackup, removeBackup, setBackupAside } from './backup';

/** How a file in UTF-32 or UTF-16 starts, with or without a byte-order mark, and a space in it. Both are in hex. */
const WIDE_SPACES: [start: RegExp, space: string][] = [
  [/^(fffe|..00)0000/, '20000000'],
  [/^0000/, '00000020'],
  [/^(fffe|..00)/, '2000'],
  [/^(feff|00)/, '0020'],
];

/** Spaces after the root element do not change what XML means. */
function padded(bytes: Uint8Array, length: number): Buffer {
  const start = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  const space = WIDE_SPACES.find(([pattern]) => pattern.test(start))?.[1] ?? '20';
  return Buffer.concat([bytes, Buffer.alloc(Math.max(length - bytes.length, 0), space, 'hex')]);
}

async function writeFrom(handle: FileHandle, bytes: Uint8Array, start: number): Promise<void> {
  for (let at = start; at < bytes.length;) at += (await handle.write(bytes, at, bytes.length - at, at)).bytesWritten;
}

/** Between any two steps, the file holds all of the old text or all of the new, and at worst some spaces after it. */
async function replaceContent(handle: FileHandle, before: Uint8Array, after: Uint8Array): Promise<void> {
  // The file grows first, so that a full disk shows before any of the old text is gone.
  await writeFrom(handle, padded(before, after.length), before.length);
  await writeFrom(handle, padded(after, before.length), 0);
  await handle.truncate(after.length);
  await handle.sync();
}

async function withFile<Result>(file: string, use: (handle: FileHandle) => Promise<Result>): Promise<Result> {
  const handle = await open(file, constants.O_RDWR | constants.O_NOFOLLOW).catch(async (error: unknown) => {
    throw await blameReadOnly(file, error);
  });
  try {
    return await use(handle);
  } finally {
    await handle.close();
  }
}

async function restore(file: string, before: Uint8Array): Promise<void> {
  const now = await readFile(file);
  if (!now.equals(before)) await withFile(file, (handle) => replaceContent(handle, now, before));
}

/** Whether a save can have left these bytes. After a power cut, a block that was never written reads as zeros. */
function isPartlySaved(now: Buffer, before: Buffer, after: Buffer): boolean {
  const [old, next] = [padded(before, after.length), padded(after, before.length)];
  if (now.length < Math.min(before.length, after.length) || now.length > old.length) return false;
  return now.every((byte, at) => byte === old[at] || byte === next[at] || byte === 0);
}

/**
 * Undoes a save of `file`, a real path, that a crash or a power cut has left half done. Gives a sentence for the user,
 * if there is anything to say.
 */
export function recover(file: string): Promise<string | undefined> {
  return whileBusy(async () => {
    const backup = await findBackup(file);
    if (!backup) return undefined;
    const [versions, now] = [await readBackup(backup), await readFile(file)];
    if (!versions || now.equals(versions.before) || now.equals(versions.after)) {
      await removeBackup(backup);
      return undefined;
    }
    const cutShort = `A save of ${file} was cut short`;
    if (!isPartlySaved(now, versions.before, versions.after)) {
      return `${cutShort}, and the file has changed since. What it held before is in ${await setBackupAside(backup)}.`;
    }
    await restore(file, versions.before);
    await removeBackup(backup);
    return `${cutShort}, so the file is now as it was before that save.`;
  });
}

/** Gives false, with nothing written, when `file`, a real path, no longer holds `before`. A failure is undone. */
export function overwrite(file: string, before: Uint8Array, after: Uint8Array): Promise<boolean> {
  return whileBusy(async () => {
    const backup = await makeBackup(file, before, after);
    let hasBegun = false;
    try {
      await withFile(file, async (handle) => {
        // Checked last, to leave another writer the least time to come between.
        hasBegun = (await handle.readFile()).equals(before);
        if (hasBegun) await replaceContent(handle, before, after);
      });
    } catch (error) {
      try {
        if (hasBegun) await restore(file, before);
      } catch (cause) {
        await abandonBackup(backup);
        throw new Error(`${causeOf(error)}. It may be damaged, and what it held is in ${backup.copy}`, { cause });
      }
      await removeBackup(backup);
      throw error;
    }
    await removeBackup(backup);
    return hasBegun;
  });
}
