import type { Intent } from '../../editing/intent';
import { checkDiskFile } from '../features/open-save/lazy-save';
import { edit } from '../store/edit';
import { showError } from '../store/page';
import { EXAMPLE } from '../store/starting-work';
import { useWorkspace } from '../store/workspaces/open-workspace';
import { isReadable, listEntries, openEntry, readEntry, recoverBackups } from '../store/workspaces/saved-workspaces';
import { openWork, saveChangesAutomatically } from '../store/workspaces/session';
import { recall, remember } from '../ui/web-storage';

/**
 * A share link's fragment starts with a codec's name and a colon. A link cut off within "gzip" matches too, so that it
 * gets an error.
 */
const LINK = /^#(\w+(:|%3A)|gz?i?p?$)/i;

const isAnyOpen = (): boolean => useWorkspace.getState().id !== undefined;

/**
 * Opens this tab's workspace. Without one, it tries the one last opened in any tab, then the newest, then the example.
 */
async function openLast(): Promise<void> {
  const id = recall('sessionStorage', 'open') ?? recall('localStorage', 'open');
  const last = typeof id === 'string' ? await readEntry(id) : undefined;
  const entry = isReadable(last) ? last : (await listEntries()).find(isReadable);
  if (isAnyOpen()) return;
  if (last && 'reason' in last && !useWorkspace.getState().storageProblem)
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
  const { openLink } = await import('../store/open-link');
  await openLink(hash.slice(1));
  // The link leaves the address, so that a reload shows the edited workspace and does not open the link again.
  history.replaceState(null, '', pathname + search);
}

/** Opens the file or the folder of the command that printed the page's address, unless this tab has done that already. */
async function openServed(): Promise<void> {
  const query = new URLSearchParams(location.search);
  const token = query.get('token');
  if (token === null) return;
  const isDone = isAnyOpen() || recall('sessionStorage', 'token') === token;
  if (query.has('folder'))
    await (await import('../features/open-save/folder/served-folder')).openServedFolder(token, isDone);
  else if (!isDone) await (await import('../features/open-save/served')).openServedFile(token);
  if (!isDone) remember('sessionStorage', 'token', JSON.stringify(token));
}

/** Opens what the address asks for, or else what was open last, and saves every change from then on. */
export async function openFirstWorkspace(): Promise<void> {
  saveChangesAutomatically();
  window.addEventListener('hashchange', () => void openLinkInAddress());
  window.addEventListener('focus', () => void checkDiskFile());
  try {
    await recoverBackups();
    await openLinkInAddress();
    await openServed();
  } catch (error) {
    showError(error);
  }
  if (!isAnyOpen()) await openLast();
  finishEdits();
  await checkDiskFile();
}
