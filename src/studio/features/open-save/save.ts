import { reloadFrom, setDiskFile, useDocument, type DiskFile, type OpenFile } from '../../store/document';
import { editsDone } from '../../store/edit';
import { showDialogWith, showError, showToast } from '../../store/page';
import { currentWork, replaceWork } from '../../store/work';
import { keepCopy, saveNow } from '../../store/workspaces/session';
import { messageOf } from '../../ui/message-of';
import { ConflictDialog } from './ConflictDialog';
import { askIfMalformed } from './ask-if-malformed';
import { readDisk, writeHandle } from './disk-file';
import { currentBytes, downloadFile } from './download-file';
import { openChosenFile } from './open';

/** Saves and checks take turns, so that a check never mistakes our own write for somebody else's. */
let turn: Promise<unknown> = Promise.resolve();

/** The content on disk that the user was last asked about, so that coming back to the tab asks only once. */
let asked: { disk: DiskFile; text: string } | undefined;

/** How often a served file is read while the page is in sight, in milliseconds. */
const POLL_INTERVAL = 2000;
let poll: ReturnType<typeof setTimeout> | undefined;

const isCancel = (error: unknown): boolean => error instanceof Error && error.name === 'AbortError';
const isOpen = (disk: DiskFile): boolean => useDocument.getState().disk === disk;

function inTurn(job: () => Promise<void>): Promise<void> {
  const result = turn.then(job);
  turn = result.catch(() => undefined);
  return result;
}

function askWhichToKeep(disk: DiskFile, theirs: OpenFile, thenSave: boolean): Promise<void> {
  asked = { disk, text: theirs.text };
  const agreed = { ...disk, text: theirs.text };
  const keepMine = (): void => {
    if (!isOpen(disk)) return;
    keepCopy({ ...currentWork(), file: theirs, text: undefined, inputs: undefined }, 'from disk');
    setDiskFile(agreed);
    if (thenSave) void saveAsItIs();
  };
  const takeTheirs = (): void => {
    if (!isOpen(disk)) return;
    const mine = currentWork();
    keepCopy(mine, 'my version');
    replaceWork({ ...mine, file: theirs, text: undefined, disk: agreed });
  };
  return showDialogWith(Promise.resolve({ default: ConflictDialog }), { theirs, thenSave, keepMine, takeTheirs });
}

function hasChanged(disk: DiskFile, { text }: OpenFile): boolean {
  return text !== disk.text && text !== useDocument.getState().text;
}

const hasLocalEdits = (disk: DiskFile): boolean => useDocument.getState().text !== disk.text;

function reload(disk: DiskFile, file: OpenFile): void {
  reloadFrom(file, disk);
  showToast({ text: `${file.name} has changed on disk, and is reloaded.` });
}

async function saveBack(disk: DiskFile): Promise<void> {
  const permission = await disk.handle?.requestPermission?.({ mode: 'readwrite' });
  if (permission !== undefined && permission !== 'granted') throw new Error('The browser was not allowed to write it.');
  const { file, overwrite } = await readDisk(disk);
  await editsDone();
  if (!isOpen(disk)) throw new Error('Another workspace was opened first.');
  if (hasChanged(disk, file)) return hasLocalEdits(disk) ? askWhichToKeep(disk, file, true) : reload(disk, file);
  const { text } = useDocument.getState();
  if (text !== file.text && !(await overwrite(await currentBytes())))
    throw new Error('It changed on disk at that very moment. Save again to compare.');
  if (isOpen(disk)) setDiskFile({ ...disk, text });
  showToast({ text: `${file.name} is saved.` });
}

async function attemptSave(job: () => Promise<void>): Promise<void> {
  const { name } = useDocument.getState();
  try {
    await inTurn(job);
    await saveNow();
  } catch (error) {
    if (isCancel(error)) return;
    const action = { label: 'Download it', run: () => void downloadFile() };
    showToast({ text: `${name} was not saved. ${messageOf(error)}`, isError: true, action });
  }
}

async function pickAndSave(): Promise<void> {
  if (!window.showSaveFilePicker) return downloadFile();
  const { name, text, opened } = useDocument.getState();
  const bytes = await currentBytes();
  const handle = await window.showSaveFilePicker({ suggestedName: name });
  await writeHandle(handle, bytes);
  showToast({ text: `${handle.name} is saved.` });
  if (useDocument.getState().opened !== opened) return;
  setDiskFile({ handle, text }, handle.name);
}

function saveAsItIs(): Promise<void> {
  return attemptSave(() => {
    const { disk } = useDocument.getState();
    return disk ? saveBack(disk) : pickAndSave();
  });
}

/** Writes the workspace's file. Without one it asks for one, or downloads where the browser cannot ask. */
export function save(): Promise<void> {
  return askIfMalformed('Save', saveAsItIs);
}

export function saveToFile(): Promise<void> {
  return askIfMalformed('Save', () => attemptSave(pickAndSave));
}

/** The editor that changes a served file may stand beside the page, which then never gets the focus. */
function pollAgain(): void {
  clearTimeout(poll);
  poll = setTimeout(() => (document.hidden ? pollAgain() : void followDisk(false)), POLL_INTERVAL);
}

/** Reloads a file that has changed on disk. With local edits it changes nothing, and asks if `mayAsk`. */
export function followDisk(mayAsk: boolean): Promise<void> {
  return inTurn(async () => {
    const { disk } = useDocument.getState();
    // A file that cannot be read is not reported here, but when the user saves.
    const now = disk && (await readDisk(disk).catch(() => undefined));
    if (!disk || !now) return;
    if (disk.token !== undefined) pollAgain();
    await editsDone();
    if (!isOpen(disk) || now.file.text === disk.text) return;
    const wasAsked = asked?.disk === disk && asked.text === now.file.text;
    if (!hasChanged(disk, now.file)) setDiskFile({ ...disk, text: now.file.text });
    else if (!hasLocalEdits(disk)) reload(disk, now.file);
    else if (mayAsk && !wasAsked) await askWhichToKeep(disk, now.file, false);
  });
}

/** Unlike the file input, this picker gives a handle to save through. */
export async function openToSaveBack(): Promise<void> {
  try {
    const [handle] = (await window.showOpenFilePicker?.()) ?? [];
    if (handle) await openChosenFile(await handle.getFile(), handle);
  } catch (error) {
    if (!isCancel(error)) showError(`The file could not be opened. ${messageOf(error)}`);
  }
}
