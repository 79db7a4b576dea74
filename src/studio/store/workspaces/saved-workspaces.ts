import { get, keys } from 'idb-keyval';
import type * as Records from '../../../views/queries/workspaces';
import { queries } from '../../../worker/web-client';
import { recall, rememberedKeys } from '../../ui/web-storage';
import { backupKeys, database, reportStorageError, unsaved, withTimeLimit, writeQueued } from './database';
import { useWorkspace } from './open-workspace';
import { enterWorkspace, leaveScratch, saveNow } from './session';

export type Entry = { id: string; stored: unknown } & Records.Reading;
export type ReadableEntry = Entry & { record: Records.Workspace };

const records = queries('workspaces');

export const isReadable = (entry: Entry | undefined): entry is ReadableEntry =>
  entry !== undefined && 'record' in entry;

export const isOpen = (id: string): boolean => useWorkspace.getState().id === id;

async function storedIds(): Promise<string[]> {
  try {
    return await withTimeLimit(keys<string>(database));
  } catch (error) {
    reportStorageError(error);
    return [];
  }
}

export async function readEntry(id: string): Promise<Entry | undefined> {
  try {
    const stored: unknown = unsaved.get(id)?.record ?? (await withTimeLimit(get(id, database)));
    return stored === undefined ? undefined : { id, stored, ...(await records.read(stored)) };
  } catch (error) {
    return { id, stored: undefined, reason: `It could not be read. ${String(error)}` };
  }
}

/**
 * Lists the workspaces, the newest first and the unreadable last. Each is read alone, so that a damaged one cannot hide
 * the others.
 */
export async function listEntries(): Promise<Entry[]> {
  await saveNow();
  const stored = await storedIds();
  const entries = await Promise.all([...new Set([...stored, ...unsaved.keys()])].map(readEntry));
  const time = (entry: Entry): number => (isReadable(entry) ? entry.record.changed : 0);
  return entries.filter((entry) => entry !== undefined).sort((a, b) => time(b) - time(a));
}

export function openEntry({ id, record }: ReadableEntry): void {
  if (isOpen(id)) leaveScratch();
  else enterWorkspace(id, record, unsaved.get(id)?.base ?? record.revision);
}

/** Stores the backups of pages that closed before they could save. A backup that cannot be read stays where it is. */
export async function recoverBackups(): Promise<void> {
  for (const key of rememberedKeys('localStorage', 'unsaved.')) {
    try {
      for (const [id, entry] of recall('localStorage', key) as [string, { record: unknown; base?: string }][]) {
        const reading = await records.read(entry.record);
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
