import { createStore, update } from 'idb-keyval';
import { toBase64 } from '../../../dotnet/base64';
import { messageOf } from '../../ui/message-of';
import { remember, type StorageKey } from '../../ui/web-storage';
import type { Work } from '../work';
import { setStorageProblem } from './open-workspace';

/** A workspace as it is stored; the worker checks it when it is read. */
export interface StoredWorkspace extends Work {
  version: 1;
  /** A revision is the id of the page that wrote it, a colon, and a count. */
  revision: string;
  changed: number;
  text: string;
}

export interface QueuedWrite {
  record: StoredWorkspace;
  /** The revision that the changes were made to. */
  base?: string;
}

export const newId = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

const PAGE = newId();
export const database = createStore('log4net-studio', 'workspaces');

/**
 * These writes have not reached the database. They stay here while it is full or blocked, so that their workspaces
 * still open.
 */
export const unsaved = new Map<string, QueuedWrite>();

/**
 * The backups under these keys of localStorage can be removed once `unsaved` is empty, since it holds all of their
 * content.
 */
export const backupKeys = new Set<StorageKey>();

const PATIENCE = 5000;
let revisions = 0;
let writing: Promise<void> = Promise.resolve();
let onConflict: (id: string, copyId: string) => void = () => undefined;

/** The listener is told when changes went to a copy, because another tab had changed their workspace. */
export function setConflictListener(listener: typeof onConflict): void {
  onConflict = listener;
}

export function reportStorageError(error: unknown): void {
  const isFull = error instanceof Error && error.name === 'QuotaExceededError';
  const problem = isFull
    ? 'The browser’s storage is full. Delete a workspace to make room.'
    : `The browser’s storage is blocked (${messageOf(error).replace(/\.$/, '')}).`;
  setStorageProblem(problem);
}

/** Rejects a request that takes too long, since a blocked database may never answer. */
export function withTimeLimit<Result>(request: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.then(resolve, reject);
    setTimeout(() => reject(new Error('it does not answer')), PATIENCE);
  });
}

/** Queues work for the next `writeQueued`. `base` is the revision that the work was read from. */
export function queueWrite(id: string, work: Work, base?: string): void {
  const revision = `${PAGE}:${++revisions}`;
  const record: StoredWorkspace = {
    ...work,
    version: 1,
    revision,
    changed: Date.now(),
    text: work.text ?? work.file.text,
  };
  unsaved.set(id, { record, base });
}

export const copyTitle = ({ title, file }: Work, remark: string): string => `${title ?? file.name} (${remark})`;

class Conflict extends Error {}

const writerOf = (revision: unknown): string | undefined => String(revision).split(':')[0];

/**
 * Writes a record unless another page has changed the stored one since `base`. The check and the write are one
 * transaction.
 */
function write(id: string, { record, base }: QueuedWrite): Promise<void> {
  const replace = (old: Partial<StoredWorkspace> | undefined): StoredWorkspace => {
    if (old === undefined) return record;
    const isUnchanged = old?.revision === base;
    const isOwnWrite = writerOf(old?.revision) === writerOf(record.revision);
    if (old?.version !== 1 || !(isUnchanged || isOwnWrite)) throw new Conflict();
    // A record from a backup has lost its file handle, which JSON cannot hold, so the stored handle is kept.
    const { disk } = record;
    return disk && !disk.token && !disk.handle ? { ...record, disk: { ...disk, handle: old.disk?.handle } } : record;
  };
  return withTimeLimit(update<Partial<StoredWorkspace>>(id, replace, database));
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
      queueWrite(copyId, { ...record, title: copyTitle(record, 'copy') });
      onConflict(id, copyId);
    }
  }
  if (failure) return reportStorageError(failure);
  setStorageProblem(undefined);
  if (unsaved.size === 0) dropBackups();
}

/** Writes everything that is queued. It never rejects: a failure shows in `storageProblem`. */
export function writeQueued(): Promise<void> {
  writing = writing.then(() => (unsaved.size > 0 ? writeAll() : undefined));
  return writing;
}

function dropBackups(): void {
  for (const key of backupKeys) remember('localStorage', key, undefined);
  backupKeys.clear();
}

/** Writes JSON in which bytes are Base64. */
export function asJson(data: unknown): string {
  return JSON.stringify(data, (_, value: unknown) => (value instanceof Uint8Array ? toBase64(value) : value));
}

/**
 * A closing page cannot wait for the database, so it backs up its queued writes in localStorage for the next page to
 * store. Returns false when that failed.
 */
export function writeBackup(): boolean {
  const key: StorageKey = `unsaved.${PAGE}`;
  if (unsaved.size > 0 && !remember('localStorage', key, asJson([...unsaved]))) return false;
  if (unsaved.size > 0) backupKeys.delete(key);
  dropBackups();
  backupKeys.add(key);
  return true;
}
