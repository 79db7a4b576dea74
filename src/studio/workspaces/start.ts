import type { Intent } from '../../editing/intent';
import { noticeDisk } from '../files/commands';
import { EXAMPLE } from '../files/example';
import { edit } from '../state/edit';
import { showError } from '../state/toast';
import { recall, remember } from '../ui/web-storage';
import { isReadable, listEntries, openEntry, readEntry, recoverNotes } from './library';
import { openWork, saveChanges, useWorkspace } from './session';
import { useStoreProblem } from './store';

/** A codec's name and a colon, or what a cut leaves of them. Other fragments are not ours. */
const LINK = /^#(\w+(:|%3A)|gz?i?p?$)/i;

const isAnyOpen = (): boolean => useWorkspace.getState().id !== undefined;

/** This tab's workspace, or else the one last opened in any tab, the newest, or the example. */
async function openLast(): Promise<void> {
  const id = recall('sessionStorage', 'open') ?? recall('localStorage', 'open');
  const last = typeof id === 'string' ? await readEntry(id) : undefined;
  const entry = isReadable(last) ? last : (await listEntries()).find(isReadable);
  if (isAnyOpen()) return;
  if (last && 'reason' in last && !useStoreProblem.getState().problem)
    showError(`Your last workspace was not opened, and is kept as it is. ${last.reason}`);
  if (entry) openEntry(entry);
  else openWork(EXAMPLE);
}

/** Makes the edits that were still on their way through the worker when the page was reloaded. */
function finishEdits(): void {
  const { id, intents } = (recall('sessionStorage', 'edits') ?? {}) as { id?: string; intents?: Intent[] };
  remember('sessionStorage', 'edits', undefined);
  if (id === useWorkspace.getState().id && Array.isArray(intents)) for (const intent of intents) void edit(intent);
}

async function openLinkInAddress(): Promise<void> {
  const { hash, pathname, search } = location;
  if (!LINK.test(hash)) return;
  const { openLink } = await import('../share/open-link');
  await openLink(hash.slice(1));
  // A reload is to show the workspace as it is by then, and not the link once more.
  history.replaceState(null, '', pathname + search);
}

/** Opens what the address asks for, or else what was open last, and saves every change from then on. */
export async function startWorkspaces(): Promise<void> {
  saveChanges();
  window.addEventListener('hashchange', () => void openLinkInAddress());
  window.addEventListener('focus', () => void noticeDisk());
  try {
    await recoverNotes();
    await openLinkInAddress();
    const token = new URLSearchParams(location.search).get('token');
    if (token !== null && !isAnyOpen() && recall('sessionStorage', 'token') !== token) {
      await (await import('../files/served')).openServedFile(token);
      remember('sessionStorage', 'token', JSON.stringify(token));
    }
  } catch (error) {
    showError(error);
  }
  if (!isAnyOpen()) await openLast();
  finishEdits();
  await noticeDisk();
}
