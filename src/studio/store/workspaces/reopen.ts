import { del } from 'idb-keyval';
import { changeInputs, setScenario, setTitle, useDocument, type DiskFile } from '../document';
import { fitNextEventTo } from '../next-event';
import { showToast } from '../page';
import { isSameConfig } from '../project-facts';
import type { Work } from '../work';
import { database, unsaved, withTimeLimit, writeQueued, type StoredWorkspace } from './database';
import { isReadable, readEntries, readEntry, type ReadableEntry } from './entries';
import { lockName, useWorkspace } from './open-workspace';

/** `work` has just been opened as the new workspace `id`, in place of the workspace `left`. */
interface Opening {
  id: string;
  work: Work;
  left?: string;
}

/** The session loads this file when it needs it, and lends it these functions. */
type Session = Record<'enterEntry' | 'continueIn', (entry: ReadableEntry) => void>;

async function isSameDiskFile(one: DiskFile, other: DiskFile | undefined): Promise<boolean> {
  if (one.handle && other?.handle) return one.handle.isSameEntry(other.handle);
  return one.token !== undefined && one.token === other?.token && one.path === other.path;
}

/** Whether `work` can go on in an earlier workspace without the loss of anything that the user did there. */
async function canContinue({ record, stored }: ReadableEntry, work: Work): Promise<boolean> {
  // Going on there would replace its facts or its transforms.
  if (record.project && !(work.project && isSameConfig(record.project, work.project))) return false;
  if (work.project && !record.project) return false;
  const hasSameText = record.text === (work.text ?? work.file.text);
  // Equal content does not show that two files are one, and Save must never write to the other.
  if (record.disk) return (hasSameText || record.text === record.disk.text) && isSameDiskFile(record.disk, work.disk);
  if (work.file.bytes) return hasSameText && record.file.bytes !== undefined;
  // An example or a link brings events of its own, so those must be the same too.
  const hasSameEvents = JSON.stringify((stored as StoredWorkspace).scenario) === JSON.stringify(work.scenario);
  return hasSameText && hasSameEvents && record.title === work.title && !record.file.bytes;
}

async function heldLocks(): Promise<(string | undefined)[]> {
  const locks = navigator.locks as LockManager | undefined;
  const snapshot = await locks?.query().catch(() => undefined);
  return snapshot?.held?.map(({ name }) => name) ?? [];
}

function offerEditedCopy({ id, record }: ReadableEntry, session: Session): void {
  const open = async (): Promise<void> => {
    const entry = await readEntry(id);
    if (isReadable(entry) && useWorkspace.getState().id !== id) session.enterEntry(entry);
  };
  showToast({
    text: `Your earlier edits of ${record.file.name} are kept in another workspace.`,
    action: { label: 'Open it', run: () => void open() },
  });
}

async function moveInto(earlier: ReadableEntry, newId: string, session: Session): Promise<void> {
  const { record } = earlier;
  setTitle(record.title);
  if (record.file.bytes) {
    setScenario(record.scenario);
    fitNextEventTo(record.scenario.steps);
  }
  changeInputs(record.inputs);
  session.continueIn(earlier);
  unsaved.delete(newId);
  await writeQueued();
  await withTimeLimit(del(newId, database));
}

/**
 * If an earlier workspace holds the config that was just opened, the page goes on in that one, with its name, events and
 * undo steps, and the new one is dropped. One with edits of its own, or that another tab has open, is left alone.
 */
export async function reuseEarlierWorkspace({ id: newId, work, left }: Opening, session: Session): Promise<void> {
  await writeQueued();
  const namesakes = (await readEntries())
    .filter(isReadable)
    .filter(({ id, record }) => id !== newId && record.file.name === work.file.name);
  const fits = await Promise.all(namesakes.map((entry) => canContinue(entry, work)));
  const held = await heldLocks();
  const earlier = namesakes.find(({ id }, index) => fits[index] && !held.includes(lockName(id)));

  const { past, future, scenario, title } = useDocument.getState();
  const isUntouched = past.length + future.length === 0 && scenario === work.scenario && title === work.title;
  const open = useWorkspace.getState();
  if (open.id !== newId || open.isScratch || !isUntouched) return;
  const edited = namesakes.find(({ record }) => record.file.text === work.file.text && record.text !== work.file.text);
  // The user has been told already about the edits in the workspace that was just left.
  if (edited && edited.id !== left && work.file.bytes) offerEditedCopy(edited, session);
  if (earlier) await moveInto(earlier, newId, session);
}
