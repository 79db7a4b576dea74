import { createStore, update } from 'idb-keyval';
import { create } from 'zustand';
import { toBase64 } from '../../dotnet/base64';
import type { PaneInputs } from '../../views/queries/workspaces';
import { messageOf } from '../state/toast';
import type { Work } from '../state/work';
import { remember } from '../ui/web-storage';

export interface KeptWork extends Work {
  inputs?: PaneInputs;
}

/** A workspace as it is stored; the worker checks it when it is read. */
export interface Stored extends KeptWork {
  version: 1;
  /** The page that wrote it, a colon, and a count. */
  revision: string;
  changed: number;
  text: string;
}

export interface Unsaved {
  record: Stored;
  /** The revision that the changes were made to. */
  base?: string;
}

export const newId = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

const PAGE = newId();
export const database = createStore('log4net-studio', 'workspaces');

/** What has not reached the database. It stays here while that is full or blocked, so that it can still be opened. */
export const unsaved = new Map<string, Unsaved>();

/** The keys of the notes in localStorage whose content is all in `unsaved`. */
export const notes = new Set<string>();

export const useStoreProblem = create<{ problem?: string }>(() => ({}));

const PATIENCE = 5000;
let revisions = 0;
let writing: Promise<void> = Promise.resolve();
let onConflict: (id: string, copyId: string) => void = () => undefined;

/** Tells of changes that went to a copy, because another tab had changed their workspace. */
export function watchConflicts(listener: typeof onConflict): void {
  onConflict = listener;
}

export function reportStore(error: unknown): void {
  const isFull = error instanceof Error && error.name === 'QuotaExceededError';
  const problem = isFull
    ? 'The browser’s storage is full. Delete a workspace to make room.'
    : `The browser’s storage is blocked (${messageOf(error).replace(/\.$/, '')}).`;
  useStoreProblem.setState({ problem });
}

/** A blocked database may never answer. */
export function inTime<Result>(request: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.then(resolve, reject);
    setTimeout(() => reject(new Error('it does not answer')), PATIENCE);
  });
}

/** Queues work for the next `flush`. */
export function put(id: string, work: KeptWork, base?: string): void {
  const revision = `${PAGE}:${++revisions}`;
  const record: Stored = { ...work, version: 1, revision, changed: Date.now(), text: work.text ?? work.file.text };
  unsaved.set(id, { record, base });
}

export const copyTitle = ({ title, file }: Work, remark: string): string => `${title ?? file.name} (${remark})`;

class Conflict extends Error {}

/** Checks and writes in one transaction. */
function write(id: string, { record, base }: Unsaved): Promise<void> {
  const writer = (revision: unknown): string | undefined => String(revision).split(':')[0];
  const replace = (old: Partial<Stored> | undefined): Stored => {
    if (old === undefined) return record;
    if (old?.version !== 1 || (old.revision !== base && writer(old.revision) !== writer(record.revision)))
      throw new Conflict();
    // A handle does not survive a note.
    return record.disk && !record.disk.token && !record.disk.handle
      ? { ...record, disk: { ...record.disk, handle: old.disk?.handle } }
      : record;
  };
  return inTime(update<Partial<Stored>>(id, replace, database));
}

async function writeAll(): Promise<void> {
  let failure: unknown;
  for (const [id, entry] of unsaved) {
    try {
      await write(id, entry);
      if (unsaved.get(id) === entry) unsaved.delete(id);
    } catch (error) {
      if (!(error instanceof Conflict)) {
        failure = error ?? 'the write was aborted';
        continue;
      }
      const { record } = unsaved.get(id) ?? entry;
      const copyId = newId();
      unsaved.delete(id);
      put(copyId, { ...record, title: copyTitle(record, 'copy') });
      onConflict(id, copyId);
    }
  }
  if (failure) return reportStore(failure);
  useStoreProblem.setState({ problem: undefined });
  if (unsaved.size === 0) dropNotes();
}

/** Never rejects: a failure shows in `useStoreProblem`. */
export function flush(): Promise<void> {
  return (writing = writing.then(() => (unsaved.size > 0 ? writeAll() : undefined)));
}

function dropNotes(): void {
  for (const key of notes) remember('localStorage', key, undefined);
  notes.clear();
}

/** With bytes as Base64. */
export function asJson(data: unknown): string {
  return JSON.stringify(data, (_, value: unknown) => (value instanceof Uint8Array ? toBase64(value) : value));
}

/** A closing page cannot wait for the database, so it leaves a note for the next. Says whether all is safe. */
export function leaveNote(): boolean {
  const key = `unsaved.${PAGE}`;
  if (unsaved.size > 0 && !remember('localStorage', key, asJson([...unsaved]))) return false;
  if (unsaved.size > 0) notes.delete(key);
  dropNotes();
  notes.add(key);
  return true;
}
