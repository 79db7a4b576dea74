// The copies from which a save that was cut short is undone. They never lie beside the config: there they would inherit
// the folder's access rights, which may be wider than the file's, and a web server might serve them.
import { createHash } from 'node:crypto';
import { lstat, mkdir, open, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { causeOf, codeOf } from '../outcome';
import { whileBusy } from '../while-busy';

/** No save takes this many milliseconds. After that time, the id of its process may be another's. */
const LONGEST_SAVE = 60_000;

export interface Backup {
  folder: string;
  /** A plain copy of the file as it was before the save. */
  copy: string;
}

/** The second is for a user without a home folder, as in a container. */
function homes(): string[] {
  const own = process.platform === 'win32' ? process.env.LOCALAPPDATA : process.env.XDG_STATE_HOME;
  return [
    path.join(own || path.join(os.homedir(), '.local', 'state'), 'log4net-studio'),
    path.join(os.tmpdir(), `log4net-studio-${process.getuid?.() ?? 'saves'}`),
  ];
}

/** Windows has no modes, and keeps both homes within the user's profile. */
async function isPrivate(folder: string): Promise<boolean> {
  const stats = await lstat(folder).catch(() => undefined);
  if (!stats?.isDirectory()) return false;
  return !process.getuid || (stats.uid === process.getuid() && (stats.mode & 0o077) === 0);
}

function backupIn(home: string, file: string): Backup {
  const folder = path.join(home, createHash('sha256').update(file).digest('hex').slice(0, 24));
  return { folder, copy: path.join(folder, 'before') };
}

async function writeDurably(file: string, bytes: Uint8Array): Promise<void> {
  const handle = await open(file, 'wx', 0o600);
  try {
    await handle.writeFile(bytes);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** Puts the folder's list of names on the disk. Windows cannot do that, and NTFS does not need it. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r').catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

async function privateHome(): Promise<string> {
  for (const home of homes()) {
    await mkdir(home, { recursive: true, mode: 0o700 }).catch(() => undefined);
    if (await isPrivate(home)) return home;
  }
  throw new Error(`it needs a private folder for a backup, and ${homes().join(' and ')} cannot be used`);
}

const busy = (): Error => Object.assign(new Error('another save is under way'), { code: 'EBUSY' });

export function removeBackup({ folder }: Backup): Promise<void> {
  return rm(folder, { recursive: true, force: true, maxRetries: 5 });
}

/** Resolves once both versions are on the disk. The folder is also a lock: while it exists, this throws EBUSY. */
export async function makeBackup(file: string, before: Uint8Array, after: Uint8Array): Promise<Backup> {
  const home = await privateHome();
  const backup = backupIn(home, file);
  try {
    await mkdir(backup.folder, { mode: 0o700 });
    await writeFile(path.join(backup.folder, 'process'), String(process.pid));
    await writeDurably(backup.copy, before);
    await writeDurably(path.join(backup.folder, 'draft'), after);
    // This name says that the backup is whole. A virus scanner may still be reading the new file.
    await whileBusy(() => rename(path.join(backup.folder, 'draft'), path.join(backup.folder, 'after')));
    await syncFolder(backup.folder);
    await syncFolder(home);
    return backup;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') throw busy();
    await removeBackup(backup);
    throw new Error(`no backup could be made in ${home}: ${causeOf(error)}`, { cause: error });
  }
}

/** Lets the next save, of this process too, recover from the backup at once. */
export function abandonBackup({ folder }: Backup): Promise<void> {
  return writeFile(path.join(folder, 'process'), 'none').catch(() => undefined);
}

async function isInUse({ folder }: Backup, age: number): Promise<boolean> {
  if (age > LONGEST_SAVE) return false;
  const id = await readFile(path.join(folder, 'process'), 'utf8').catch(() => '');
  // Its maker may be about to write the id.
  if (id === '') return age < 1000;
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(Number(id), 0);
  } catch {
    return false;
  }
}

/** The backup that an interrupted save of `file` has left. Throws EBUSY while that save is still running. */
export async function findBackup(file: string): Promise<Backup | undefined> {
  for (const home of homes()) {
    const backup = backupIn(home, file);
    const stats = await stat(backup.folder).catch(() => undefined);
    if (!stats || !(await isPrivate(home))) continue;
    if (await isInUse(backup, Date.now() - stats.mtimeMs)) throw busy();
    return backup;
  }
  return undefined;
}

/** It is undefined when the backup is not whole. The save has then not touched the file. */
export async function readBackup({ folder, copy }: Backup): Promise<{ before: Buffer; after: Buffer } | undefined> {
  try {
    return { after: await readFile(path.join(folder, 'after')), before: await readFile(copy) };
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** Keeps the copy for good, out of the way of later saves, and gives its path. */
export async function setBackupAside(backup: Backup): Promise<string> {
  const kept = `${backup.folder}-${Date.now()}.config`;
  await rename(backup.copy, kept);
  await removeBackup(backup);
  return kept;
}
