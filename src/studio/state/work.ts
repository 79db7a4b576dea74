import { create } from 'zustand';
import type { Scenario } from '../../engine/scenario';
import { loadDocument, useDocument, type OpenFile } from './document';
import { unwatchedScenario, useScenario } from './scenario';
import { FIRST_SELECTION, useSelection, type SelectionState } from './selection';

/** The file that Save writes: the one that the command serves under `token`, or that of `handle`. */
export interface DiskFile {
  /** What it held when it was last read or written. */
  text: string;
  token?: string;
  handle?: FileSystemFileHandle;
}

interface WorkInfo {
  /** The workspace's name, when it is not that of the file. */
  title?: string;
  disk?: DiskFile;
}

/** All that is open, as plain data. */
export interface Work extends WorkInfo {
  /** As it was opened. */
  file: OpenFile;
  /** As it is now; absent means unedited. */
  text?: string;
  scenario: Scenario;
  selection?: SelectionState;
}

export const useWorkInfo = create<WorkInfo>(() => ({}));

export function currentWork(): Work {
  const { name, text, opened } = useDocument.getState();
  const { subject, event } = useSelection.getState();
  const scenario = unwatchedScenario();
  return { ...useWorkInfo.getState(), file: { ...opened, name }, text, scenario, selection: { subject, event } };
}

/** Changes the content of the open workspace and starts a new undo history. To open something, use `openWork`. */
export function replaceWork({ file, text, scenario, title, disk, selection = FIRST_SELECTION }: Work): void {
  // A copy, since a new object is what tells the panes of another document.
  loadDocument({ ...file }, text);
  useScenario.setState(scenario, true);
  useSelection.setState(selection, true);
  useWorkInfo.setState({ title, disk }, true);
}
