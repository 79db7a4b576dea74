import { proxy } from 'comlink';
import type { Listing } from '../../../../worker/folder-reader';
import { connect } from '../../../../worker/web-client';
import { setFolderProgress } from '../../../store/folder';
import { closeDialog, showDialogWith, showError, usePage } from '../../../store/page';
import { messageOf } from '../../../ui/message-of';
import { ReadingDialog } from './ReadingDialog';
import { listDropped, listPicked } from './list-files';
import { offerConfigs } from './offer-configs';

type Lister = (signal: AbortSignal) => Promise<Listing>;

let current: AbortController | undefined;

/** Reads in a worker of its own, so that the page stays responsive and ending that worker cancels the reading. */
async function readFolder(name: string, list: Lister): Promise<void> {
  current?.abort();
  const reading = new AbortController();
  const { signal } = reading;
  current = reading;
  setFolderProgress({ name, done: 0 });
  await showDialogWith(Promise.resolve({ default: ReadingDialog }), { onCancel: () => reading.abort() });
  const { dialog } = usePage.getState();
  const report = (done: number, total: number): void => {
    if (!signal.aborted) setFolderProgress({ name, done, total });
  };
  const { api, ready, terminate } = connect();
  signal.addEventListener('abort', terminate);
  try {
    const [listing] = await Promise.all([list(signal), ready]);
    const { facts, texts, bytes } = await api.readPickedFolder(listing, proxy(report));
    if (!signal.aborted) await offerConfigs({ name, facts, texts }, { bytes });
  } catch (error) {
    if (!signal.aborted) showError(`The folder ${name} could not be read. ${messageOf(error)}`);
  } finally {
    reading.abort();
    if (dialog) closeDialog(dialog);
  }
}

export async function openPickedFolder(picked: Iterable<File>): Promise<void> {
  const files = [...picked];
  const name = files[0]?.webkitRelativePath.split('/')[0];
  if (name === undefined) return showError('The folder is empty, so nothing was opened.');
  if (name === '') return showError('This browser did not say what is in the folder. Drop the folder on the page.');
  await readFolder(name, async () => listPicked(files));
}

export function openDroppedFolder(folder: FileSystemDirectoryEntry): Promise<void> {
  return readFolder(folder.name, (signal) => listDropped(folder, signal));
}
