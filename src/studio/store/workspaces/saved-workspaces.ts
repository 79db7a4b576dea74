import { queries } from '../../../worker/web-client';
import { recall, rememberedKeys } from '../../ui/web-storage';
import { backupKeys, unsaved, writeQueued } from './database';
import { readEntries, type Entry, type ReadableEntry } from './entries';
import { useWorkspace } from './open-workspace';
import { enterEntry, leaveScratch, saveNow } from './session';

export { isReadable, readEntry, type Entry, type ReadableEntry } from './entries';

export const isOpen = (id: string): boolean => useWorkspace.getState().id === id;

/** Lists the workspaces, with the latest changes of the open one. */
export async function listEntries(): Promise<Entry[]> {
  await saveNow();
  return readEntries();
}

export function openEntry(entry: ReadableEntry): void {
  if (isOpen(entry.id)) leaveScratch();
  else enterEntry(entry);
}

/** Stores the backups of pages that closed before they could save. A backup that cannot be read stays where it is. */
export async function recoverBackups(): Promise<void> {
  for (const key of rememberedKeys('localStorage', 'unsaved.')) {
    try {
      for (const [id, entry] of recall('localStorage', key) as [string, { record: unknown; base?: string }][]) {
        const reading = await queries('workspaces').read(entry.record);
        if ('reason' in reading) throw new Error(reading.reason);
        unsaved.set(id, { record: reading.record, base: entry.base });
      }
      backupKeys.add(key);
    } catch {
      continue;
    }
    await writeQueued();
  }
}
