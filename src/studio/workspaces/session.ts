import { create } from 'zustand';
import { useDocument } from '../state/document';
import { waitingIntents } from '../state/edit';
import { useScenario } from '../state/scenario';
import { useSelection } from '../state/selection';
import { showToast } from '../state/toast';
import { currentWork, replaceWork, useWorkInfo, type Work } from '../state/work';
import { commitField } from '../ui/dom';
import { recall, remember } from '../ui/web-storage';
import { suitNextEvent } from './next-event';
import { usePaneInputs } from './pane-inputs';
import { copyTitle, flush, leaveNote, newId, put, watchConflicts, type KeptWork } from './store';

/** `id` is that of the user's open workspace, which waits while `isScratch`. */
export const useWorkspace = create<{ id?: string; isScratch: boolean }>(() => ({ isScratch: false }));

const SAVE_DELAY = 250;
/** After a reload, the lock may take a moment to pass from the old page to the new. */
const DELAY_WITHOUT_LOCK = 1500;

/** This tab's hold on the open workspace. Of several tabs that show one, only its owner may write it. */
let hold: { base?: string; isOwner: boolean; release: AbortController } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let restoreOwnWork: (() => void) | undefined;

function take(id: string, base?: string): void {
  hold?.release.abort();
  const locks = navigator.locks as LockManager | undefined;
  const mine = (hold = { base, isOwner: base === undefined || !locks, release: new AbortController() });
  const { signal } = mine.release;
  const own = (): Promise<unknown> | undefined => {
    mine.isOwner = true;
    return signal.aborted ? undefined : new Promise((resolve) => signal.addEventListener('abort', resolve));
  };
  // Without locks, the revision check of each write still keeps tabs apart.
  locks?.request(`workspace ${id}`, { signal }, own).catch(() => (mine.isOwner = true));
  useWorkspace.setState({ id });
  remember('sessionStorage', 'open', JSON.stringify(id));
  remember('localStorage', 'open', JSON.stringify(id));
}

export const workToKeep = (): KeptWork => ({ ...currentWork(), inputs: usePaneInputs.getState() });

function show(work: KeptWork): void {
  replaceWork(work);
  suitNextEvent(work.scenario.steps);
  usePaneInputs.setState(work.inputs ?? {}, true);
}

function continueInCopy(id: string): void {
  const title = copyTitle(currentWork(), 'copy');
  take(id);
  useWorkInfo.setState({ title });
  showToast({ text: `Another tab has this workspace, so your changes here are kept as “${title}”.` });
}

function forgetChanges(): void {
  clearTimeout(timer);
  timer = undefined;
}

/** Hands the open work to the store, if it has changed. */
function capture(): void {
  if (timer === undefined) return;
  if (!hold?.isOwner) continueInCopy(newId());
  forgetChanges();
  const { id } = useWorkspace.getState();
  if (id) put(id, workToKeep(), hold?.base);
}

export function saveNow(): Promise<void> {
  capture();
  return flush();
}

function noteChange(): void {
  if (!hold || useWorkspace.getState().isScratch) return;
  timer ??= setTimeout(() => void saveNow(), hold.isOwner ? SAVE_DELAY : DELAY_WITHOUT_LOCK);
}

/** Opens a stored workspace, after saving the open one. Without a revision it is a new one. */
export function enterWorkspace(id: string, work: KeptWork, revision?: string): void {
  leaveScratch();
  capture();
  show(work);
  forgetChanges();
  take(id, revision);
  if (revision === undefined) put(id, work);
  void flush();
}

/** Opens a file, an example or a link as a new workspace. The open one stays in the list. */
export function openWork(work: KeptWork): void {
  enterWorkspace(newId(), work);
}

/** Stores work as a new workspace, tied to no file on disk, without opening it. */
export function keepCopy(work: KeptWork, remark: string): void {
  put(newId(), { ...work, title: copyTitle(work, remark), disk: undefined });
  void flush();
}

/** Shows work that is never saved, such as a lesson's. It may be called again, for the next piece. */
export function enterScratch(work: Work): void {
  void saveNow();
  if (!restoreOwnWork) {
    const [own, history, selection] = [workToKeep(), useDocument.getState(), useSelection.getState()];
    restoreOwnWork = () => {
      show({ ...own, selection });
      useDocument.setState(history, true);
    };
  }
  useWorkspace.setState({ isScratch: true });
  show(work);
}

/** Brings back the user's own workspace, with its undo history. Opening anything else also ends scratch work. */
export function leaveScratch(): void {
  restoreOwnWork?.();
  restoreOwnWork = undefined;
  useWorkspace.setState({ isScratch: false });
}

function beforeLeaving(event: Event): void {
  commitField();
  capture();
  const { id, isScratch } = useWorkspace.getState();
  remember('sessionStorage', 'edits', JSON.stringify({ id, intents: isScratch ? [] : waitingIntents }));
  // The browser then asks whether to leave.
  if (!leaveNote()) event.preventDefault();
  void flush();
}

export function saveChanges(): void {
  useDocument.subscribe(noteChange);
  useScenario.subscribe(noteChange);
  useWorkInfo.subscribe(noteChange);
  usePaneInputs.subscribe(noteChange);
  watchConflicts((id, copyId) => {
    const open = useWorkspace.getState();
    if (open.id === id && !open.isScratch) continueInCopy(copyId);
    else if (recall('sessionStorage', 'open') === id) remember('sessionStorage', 'open', JSON.stringify(copyId));
  });
  document.addEventListener('visibilitychange', () => void saveNow());
  window.addEventListener('beforeunload', beforeLeaving);
  window.addEventListener('pagehide', beforeLeaving);
}
