import { del, get, set, update } from 'idb-keyval';
import { setTitle } from '../document';
import { BLANK } from '../starting-work';
import { currentWork } from '../work';
import { database, newId, unsaved, withTimeLimit, writeQueued, type StoredWorkspace } from './database';
import { useWorkspace } from './open-workspace';
import { isOpen, isReadable, listEntries, openEntry, type Entry, type ReadableEntry } from './saved-workspaces';
import { enterWorkspace, keepCopy, leaveScratch } from './session';

export async function renameEntry({ id }: ReadableEntry, name: string): Promise<void> {
  const title = name.trim() || undefined;
  const waiting = unsaved.get(id);
  if (isOpen(id)) {
    leaveScratch();
    setTitle(title);
  } else if (waiting) unsaved.set(id, { ...waiting, record: { ...waiting.record, title } });
  else await update<StoredWorkspace | undefined>(id, (old) => old && { ...old, title }, database);
}

export function duplicateEntry({ id, record }: ReadableEntry): void {
  keepCopy(isOpen(id) && !useWorkspace.getState().isScratch ? currentWork() : record, 'copy');
}

/** Deletes a workspace, and resolves to a function that brings it back. */
export async function deleteEntry({ id }: Entry): Promise<() => Promise<void>> {
  if (isOpen(id)) {
    const next = (await listEntries()).filter(isReadable).find((other) => other.id !== id);
    if (next) openEntry(next);
    else enterWorkspace(newId(), BLANK);
  }
  await writeQueued();
  const waiting = unsaved.get(id);
  unsaved.delete(id);
  let stored: unknown;
  try {
    stored = await withTimeLimit(get(id, database));
    await del(id, database);
  } catch (error) {
    if (!waiting) throw error;
  }
  return async () => {
    if (waiting) unsaved.set(id, waiting);
    // Another tab may have saved it again since.
    if (stored !== undefined && (await get(id, database)) === undefined) await set(id, stored, database);
  };
}
