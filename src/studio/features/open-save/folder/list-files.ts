import { isSkippedFolder, isSkippedPath } from '../../../../project/skipped-folders';
import type { Listing } from '../../../../worker/folder-reader';

/** A link back to a folder above would otherwise be followed without end. */
const MOST_LEVELS = 40;

/** The input gives each file's path with the folder's own name in front. */
export function listPicked(picked: readonly File[]): Listing {
  const files = picked.map((content) => ({ content, path: content.webkitRelativePath.replace(/^[^/]*\//, '') }));
  return { files: files.filter(({ path }) => !isSkippedPath(path)), unlisted: [] };
}

/** A reader gives its entries in batches, and then an empty one. */
async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return entries;
    entries.push(...batch);
  }
}

const contentOf = (entry: FileSystemFileEntry): Promise<File> =>
  new Promise((resolve, reject) => entry.file(resolve, reject));

/** Walks a dropped folder. Its entries cannot be sent to a worker, but its files can. */
export async function listDropped(root: FileSystemDirectoryEntry, signal: AbortSignal): Promise<Listing> {
  const listing: Listing = { files: [], unlisted: [] };
  function passOver(file: string, reason = 'The browser could not open it.'): never[] {
    listing.unlisted.push({ file, reason });
    return [];
  }
  async function addFile(entry: FileSystemEntry, path: string): Promise<void> {
    const content = await contentOf(entry as FileSystemFileEntry).catch(() => void passOver(path));
    if (content) listing.files.push({ path, content });
  }
  async function walk(folder: FileSystemDirectoryEntry, path: string, level: number): Promise<void> {
    signal.throwIfAborted();
    if (level > MOST_LEVELS) return void passOver(path, `It lies more than ${MOST_LEVELS} folders deep.`);
    const entries = await (folder === root ? entriesOf(folder) : entriesOf(folder).catch(() => passOver(path)));
    await Promise.all(entries.filter(({ isFile }) => isFile).map((entry) => addFile(entry, path + entry.name)));
    for (const entry of entries.filter(({ isDirectory, name }) => isDirectory && !isSkippedFolder(name)))
      await walk(entry as FileSystemDirectoryEntry, `${path}${entry.name}/`, level + 1);
  }
  await walk(root, '', 0);
  return listing;
}
