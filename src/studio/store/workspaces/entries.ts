import { get, keys } from 'idb-keyval';
import type * as Records from '../../../views/queries/workspaces';
import { queries } from '../../../worker/web-client';
import { database, reportStorageError, unsaved, withTimeLimit } from './database';

export type Entry = { id: string; stored: unknown } & Records.Reading;
export type ReadableEntry = Entry & { record: Records.Workspace };

const records = queries('workspaces');

export const isReadable = (entry: Entry | undefined): entry is ReadableEntry =>
  entry !== undefined && 'record' in entry;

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
 * Reads the workspaces, the newest first and the unreadable last. Each is read alone, so that a damaged one cannot hide
 * the others.
 */
export async function readEntries(): Promise<Entry[]> {
  const stored = await storedIds();
  const entries = await Promise.all([...new Set([...stored, ...unsaved.keys()])].map(readEntry));
  const time = (entry: Entry): number => (isReadable(entry) ? entry.record.changed : 0);
  return entries.filter((entry) => entry !== undefined).sort((a, b) => time(b) - time(a));
}
