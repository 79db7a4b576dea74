import { commitField } from '../../ui/dom';
import { recall, remember } from '../../ui/web-storage';
import { restoreHistory, setTitle, useDocument } from '../document';
import { waitingIntents } from '../edit';
import { fitNextEventTo } from '../next-event';
import { onChange } from '../on-change';
import { showToast } from '../page';
import { useSelection } from '../selection';
import { EXAMPLE } from '../starting-work';
import { currentWork, replaceWork, type Work } from '../work';
import { copyTitle, newId, queueWrite, setConflictListener, unsaved, writeBackup, writeQueued } from './database';
import type { ReadableEntry } from './entries';
import { lockName, setOpenWorkspace, setScratch, useWorkspace } from './open-workspace';
import { resumeHistory, setHistoryAside } from './undo-histories';

const SAVE_DELAY = 250;
/**
 * Without the lock a save makes a copy, so it waits longer: after a reload, the lock takes a moment to pass to the new
 * page.
 */
const DELAY_WITHOUT_LOCK = 1500;

/**
 * This tab's claim on the open workspace. When several tabs show one workspace, only the owner of its lock may write
 * it.
 */
let hold: { base?: string; isOwner: boolean; release: AbortController } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let restoreOwnWork: (() => void) | undefined;

function takeWorkspace(id: string, base?: string): void {
  hold?.release.abort();
  const locks = navigator.locks as LockManager | undefined;
  const mine = { base, isOwner: base === undefined || !locks, release: new AbortController() };
  hold = mine;
  const { signal } = mine.release;
  // The browser holds the lock until the promise that this returns has settled.
  const own = (): Promise<unknown> | undefined => {
    mine.isOwner = true;
    return signal.aborted ? undefined : new Promise((resolve) => signal.addEventListener('abort', resolve));
  };
  // Without locks, the revision check of each write still keeps tabs apart.
  locks?.request(lockName(id), { signal }, own).catch(() => (mine.isOwner = true));
  setOpenWorkspace(id);
  remember('sessionStorage', 'open', JSON.stringify(id));
  remember('localStorage', 'open', JSON.stringify(id));
}

function show(work: Work): void {
  replaceWork(work);
  fitNextEventTo(work.scenario.steps);
}

function continueInCopy(id: string): void {
  const title = copyTitle(currentWork(), 'copy');
  takeWorkspace(id);
  setTitle(title);
  showToast({ text: `Another tab has this workspace, so your changes here are kept as “${title}”.` });
}

function cancelScheduledSave(): void {
  clearTimeout(timer);
  timer = undefined;
}

/** Queues the open work for the database, if it has changed. */
function queueChanges(): void {
  if (timer === undefined) return;
  if (!hold?.isOwner) continueInCopy(newId());
  cancelScheduledSave();
  const { id } = useWorkspace.getState();
  if (id) queueWrite(id, currentWork(), hold?.base);
}

export function saveNow(): Promise<void> {
  queueChanges();
  return writeQueued();
}

function scheduleSave(): void {
  if (!hold || useWorkspace.getState().isScratch) return;
  timer ??= setTimeout(() => void saveNow(), hold.isOwner ? SAVE_DELAY : DELAY_WITHOUT_LOCK);
}

/** Opens a stored workspace, after saving the open one. Without a revision, the workspace is stored as a new one. */
export function enterWorkspace(id: string, work: Work, revision?: string): void {
  leaveScratch();
  queueChanges();
  const left = useWorkspace.getState().id;
  if (left) setHistoryAside(left);
  show(work);
  resumeHistory(id);
  cancelScheduledSave();
  takeWorkspace(id, revision);
  if (revision === undefined) queueWrite(id, work);
  void writeQueued();
}

const revisionOf = ({ id, record }: ReadableEntry): string => unsaved.get(id)?.base ?? record.revision;

export function enterEntry(entry: ReadableEntry): void {
  enterWorkspace(entry.id, entry.record, revisionOf(entry));
}

/** Stores the open work in another workspace from now on, in place of what that holds. */
function continueIn(entry: ReadableEntry): void {
  cancelScheduledSave();
  takeWorkspace(entry.id, revisionOf(entry));
  resumeHistory(entry.id);
  queueWrite(entry.id, currentWork(), revisionOf(entry));
}

/**
 * Opens a file, an example or a link at once as a new workspace, and the open one stays in the list. The new one then
 * gives way to an earlier workspace of the same config, if there is one.
 */
export function openWork(work: Work): void {
  const left = useWorkspace.getState().id;
  const id = newId();
  enterWorkspace(id, work);
  const isFirstVisit = left === undefined && work === EXAMPLE;
  if (isFirstVisit) return;
  // A failure here leaves one workspace too many, and loses nothing.
  import('./reopen')
    .then(({ reuseEarlierWorkspace }) => reuseEarlierWorkspace({ id, work, left }, { enterEntry, continueIn }))
    .catch(() => undefined);
}

/** Stores work as a new workspace, tied to no file on disk, without opening it. */
export function keepCopy(work: Work, remark: string): void {
  queueWrite(newId(), { ...work, title: copyTitle(work, remark), disk: undefined });
  void writeQueued();
}

/** Shows work that is never saved, such as a lesson's. It may be called again, for the next piece. */
export function enterScratch(work: Work): void {
  void saveNow();
  if (!restoreOwnWork) {
    const own = currentWork();
    const history = useDocument.getState();
    const selection = useSelection.getState();
    restoreOwnWork = () => {
      show({ ...own, selection });
      restoreHistory(history);
    };
  }
  setScratch(true);
  show(work);
}

/** Brings back the user's own workspace, with its undo history. Opening anything else also ends scratch work. */
export function leaveScratch(): void {
  restoreOwnWork?.();
  restoreOwnWork = undefined;
  setScratch(false);
}

function beforeLeaving(event: Event): void {
  commitField();
  queueChanges();
  const { id, isScratch } = useWorkspace.getState();
  remember('sessionStorage', 'edits', JSON.stringify({ id, intents: isScratch ? [] : waitingIntents }));
  // When no backup could be written, this makes the browser ask whether to leave.
  if (!writeBackup()) event.preventDefault();
  void writeQueued();
}

export function saveChangesAutomatically(): void {
  onChange(useDocument, ['opened', 'name', 'text', 'scenario', 'title', 'disk', 'inputs', 'project'], scheduleSave);
  setConflictListener((id, copyId) => {
    const open = useWorkspace.getState();
    if (open.id === id && !open.isScratch) continueInCopy(copyId);
    else if (recall('sessionStorage', 'open') === id) remember('sessionStorage', 'open', JSON.stringify(copyId));
  });
  document.addEventListener('visibilitychange', () => void saveNow());
  window.addEventListener('beforeunload', beforeLeaving);
  window.addEventListener('pagehide', beforeLeaving);
}
