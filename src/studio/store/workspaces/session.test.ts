import '../testing/browser';
import { beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { rememberedKeys } from '../../ui/web-storage';
import { changeInputs, changeText, redo, setSteps, setTitle, undo, useDocument, type DiskFile } from '../document';
import { setForecastLoad } from '../pane-inputs';
import { currentText, currentToast, workWith } from '../testing/page';
import { currentWork, type Work } from '../work';
import { queueWrite, unsaved, writeBackup, writeQueued } from './database';
import { deleteEntry } from './manage-workspaces';
import { useWorkspace } from './open-workspace';
import { reuseEarlierWorkspace } from './reopen';
import { openEntry, readEntry, recoverBackups, type ReadableEntry } from './saved-workspaces';
import { enterScratch, keepCopy, leaveScratch, openWork, saveChangesAutomatically, saveNow } from './session';

const disk = vi.hoisted(() => ({ records: new Map(), isFull: false }));

vi.mock('idb-keyval', () => ({
  createStore: () => undefined,
  keys: async () => [...disk.records.keys()],
  get: async (id: string) => disk.records.get(id),
  set: async (id: string, record: unknown) => void disk.records.set(id, record),
  del: async (id: string) => void disk.records.delete(id),
  async update(id: string, replace: (old: unknown) => unknown) {
    if (disk.isFull) throw new DOMException('Full', 'QuotaExceededError');
    disk.records.set(id, structuredClone(replace(disk.records.get(id))));
  },
}));

vi.mock('./reopen', { spy: true });

const openId = () => useWorkspace.getState().id!;
const storedTexts = () => [...disk.records.values()].map(({ text }) => text);

beforeAll(() => {
  saveChangesAutomatically();
});
beforeEach(async () => {
  disk.isFull = false;
  await saveNow();
  disk.records.clear();
  await vi.dynamicImportSettled();
  await openAndSettle(workWith('first'));
});

test('each save replaces the one that this page made before', async () => {
  for (const text of ['second', 'third']) {
    changeText(text);
    await saveNow();
    expect(storedTexts()).toEqual([text]);
  }
});

test.each([
  ['title', () => setTitle('Mine'), { title: 'Mine' }],
  ['steps', () => setSteps([{ wait: 5 }]), { scenario: { steps: [{ wait: 5 }] } }],
  ['inputs', () => changeInputs({ matrixRows: ['Shop'] }), { inputs: { matrixRows: ['Shop'] } }],
])('a change to the %s is saved', async (_, change, expected) => {
  change();
  await saveNow();
  expect(disk.records.get(openId())).toMatchObject(expected);
});

test.each([
  ['another tab', { revision: 'other:1' }],
  ['a later version of the studio', { version: 2 }],
])('what %s wrote is not overwritten, and the work goes on in a copy', async (_, theirs) => {
  const id = openId();
  disk.records.set(id, { ...disk.records.get(id), ...theirs, text: 'theirs' });
  changeText('mine');
  await saveNow();
  expect(disk.records.get(id).text).toBe('theirs');
  expect(disk.records.get(openId())).toMatchObject({ text: 'mine', title: 'log4net.config (copy)' });
});

test('a workspace that another page wrote can be changed once it has been read', async () => {
  disk.records.set('old', { ...disk.records.get(openId()), revision: 'other:1' });
  openEntry((await readEntry('old')) as ReadableEntry);
  changeText('mine');
  await saveNow();
  expect(storedTexts()).toEqual(['first', 'mine']);
});

test('opening other work saves the last edit first', async () => {
  changeText('edited');
  openWork(workWith('next'));
  await saveNow();
  expect(storedTexts()).toEqual(['edited', 'next']);
});

test('scratch work is never saved, and the own work comes back with its undo history', async () => {
  changeText('edited');
  enterScratch(workWith('lesson 1'));
  enterScratch(workWith('lesson 2'));
  changeText('attempt');
  await saveNow();
  expect(storedTexts()).toEqual(['edited']);
  leaveScratch();
  expect(currentText()).toBe('edited');
  undo();
  expect(currentText()).toBe('first');
});

test('while the storage is full the page says so, and keeps the work until there is room', async () => {
  disk.isFull = true;
  changeText('edited');
  await saveNow();
  expect(useWorkspace.getState().storageProblem).toContain('full');
  disk.isFull = false;
  await saveNow();
  expect([storedTexts(), useWorkspace.getState().storageProblem]).toEqual([['edited'], undefined]);
});

test('the next page stores the backup that a closing page left, and then removes it', async () => {
  queueWrite(openId(), workWith('last words'));
  expect(writeBackup()).toBe(true);
  unsaved.clear();
  await recoverBackups();
  expect(storedTexts()).toEqual(['last words']);
  expect(rememberedKeys('localStorage', 'unsaved.')).toEqual([]);
});

test('a deleted workspace can be brought back', async () => {
  const id = openId();
  const restore = await deleteEntry((await readEntry(id))!);
  expect(disk.records.has(id)).toBe(false);
  await restore();
  expect(disk.records.get(id).text).toBe('first');
});

test('the inputs of one pane leave those of the others alone', () => {
  changeInputs({ matrixRows: ['Shop'] });
  setForecastLoad({ perSecond: 3 });
  expect(currentWork().inputs).toMatchObject({ matrixRows: ['Shop'], load: { perSecond: 3 } });
});

test('work that is queued during a write is written too', async () => {
  queueWrite(openId(), workWith('early'));
  const writing = writeQueued();
  await Promise.resolve();
  queueWrite(openId(), workWith('late'));
  await writing;
  await writeQueued();
  expect(storedTexts()).toEqual(['late']);
});

test('a copy is not tied to the file on disk', async () => {
  keepCopy({ ...workWith('copied'), disk: { text: 'copied', token: 'T' } }, 'copy');
  await writeQueued();
  expect([...disk.records.values()].at(-1)).toMatchObject({ text: 'copied', disk: undefined });
});

test('a record that has lost its file handle keeps the stored one', async () => {
  const handle = { name: 'log4net.config' } as FileSystemFileHandle;
  for (const file of [{ text: 'old', handle }, { text: 'new' }]) {
    queueWrite(openId(), { ...workWith(), disk: file });
    await writeQueued();
  }
  expect(disk.records.get(openId()).disk).toEqual({ text: 'new', handle });
});

const reenter = async (id: string) => openEntry((await readEntry(id)) as ReadableEntry);

test('undo and redo steps outlast a change of workspace', async () => {
  const id = openId();
  changeText('second');
  changeText('third');
  undo();
  openWork(workWith('other'));
  expect(useDocument.getState().past).toEqual([]);
  await reenter(id);
  redo();
  expect(currentText()).toBe('third');
  undo();
  undo();
  expect(currentText()).toBe('first');
});

test('what another tab changed in the meantime is one more undo step', async () => {
  const id = openId();
  changeText('mine');
  openWork(workWith('other'));
  await saveNow();
  disk.records.set(id, { ...disk.records.get(id), revision: 'other:1', text: 'theirs' });
  await reenter(id);
  expect(useDocument.getState()).toMatchObject({ text: 'theirs', past: ['first', 'mine'] });
});

/** Opens work, and waits until the search for an earlier workspace has ended. */
async function openAndSettle(work: Work): Promise<void> {
  const calls = vi.mocked(reuseEarlierWorkspace).mock;
  const before = calls.results.length;
  openWork(work);
  await vi.waitFor(() => expect(calls.results.length).toBeGreaterThan(before));
  await calls.results.at(-1)!.value;
  await saveNow();
}

function fileWith(text: string, place?: DiskFile): Work {
  const work = workWith(text);
  return { ...work, file: { ...work.file, bytes: new TextEncoder().encode(text) }, disk: place };
}

test('a file that is opened again goes on in its workspace, with its name and events', async () => {
  await openAndSettle(fileWith('file'));
  const id = openId();
  setTitle('Live');
  setSteps([{ wait: 5 }]);
  await openAndSettle(fileWith('file'));
  expect([openId(), storedTexts()]).toEqual([id, ['first', 'file']]);
  expect(currentWork()).toMatchObject({ title: 'Live', scenario: { steps: [{ wait: 5 }] } });
});

test('an edited copy stays as it is, and is offered, however often its file is opened', async () => {
  await openAndSettle(fileWith('file'));
  changeText('edited');
  for (let time = 0; time < 3; time++) await openAndSettle(fileWith('file'));
  expect([currentText(), storedTexts()]).toEqual(['file', ['first', 'edited', 'file']]);
  currentToast()!.action!.run();
  await vi.waitFor(() => expect(currentText()).toBe('edited'));
});

test('an exported file goes on in the workspace that it came from', async () => {
  await openAndSettle(fileWith('file'));
  changeText('exported');
  await openAndSettle(fileWith('exported'));
  expect([storedTexts(), useDocument.getState().past]).toEqual([['first', 'exported'], ['file']]);
});

test('equal text is not enough where the events or the file on disk differ', async () => {
  await openAndSettle(workWith('link', [{ wait: 1 }]));
  await openAndSettle(workWith('link', [{ wait: 2 }]));
  await openAndSettle(workWith('link', [{ wait: 2 }]));
  await openAndSettle(fileWith('file', { text: 'file', token: 'one' }));
  await openAndSettle(fileWith('file', { text: 'file', token: 'two' }));
  expect(storedTexts()).toEqual(['first', 'link', 'link', 'file', 'file']);
});
