import { create } from 'zustand';
import type { Scenario, Step } from '../../engine/scenario';
import type { OpenProject } from '../../views/queries/project';
import type { PaneInputs } from '../../views/queries/workspaces';
import type { DecodedFile } from '../../xml/file-encoding';
import { onChange } from './on-change';

export interface OpenFile extends DecodedFile {
  name: string;
  /** The bytes that `text` was decoded from, when it came from a file. */
  bytes?: Uint8Array;
}

/** The file that Save writes: the one that the command serves under `token`, or the one behind `handle`. */
export interface DiskFile {
  /** The file's content when it was last read or written. */
  text: string;
  token?: string;
  /** Its path in the folder that the command serves. */
  path?: string;
  /** Tells the command's files apart, and stays the same from run to run. */
  id?: string;
  handle?: FileSystemFileHandle;
}

/** A document as plain data, which is how it is opened and stored. */
export interface DocumentData {
  /** The file as it was opened. */
  file: OpenFile;
  /** The file's text as it is now. It is absent when the file has not been edited. */
  text?: string;
  scenario: Scenario;
  /** The workspace's name, when that is not the name of the file. */
  title?: string;
  disk?: DiskFile;
  /** What the user has entered in Forecast, Start-up and Matrix. */
  inputs?: PaneInputs;
  /** What the folder around the config says. It is absent for a config that was opened alone. */
  project?: OpenProject;
}

/** Names changes that are undone together: typing in the XML, or typing in one field of a form. */
export type UndoGroup = 'typing' | `field ${string}`;

export interface UndoHistory {
  /** The file as it was opened. Compare it by identity to tell whether another document has been opened. */
  opened: OpenFile;
  past: string[];
  future: string[];
  /** The last change, for as long as later changes may join its undo step. */
  lastChange?: { group: UndoGroup; at: number };
}

export interface DocumentState
  extends OpenFile, UndoHistory, Pick<DocumentData, 'scenario' | 'title' | 'disk' | 'project'> {
  inputs: PaneInputs;
  /** While Watch is on, edits count as reloads, and the run starts from this text. */
  watchedFrom?: string;
}

export const UTF_8: DecodedFile['encoding'] = { name: 'UTF-8', bom: false };

const MAX_UNDO_STEPS = 1000;
/** A pause of this many milliseconds starts a new undo step. */
const UNDO_PAUSE = 1000;

function stateFor(data: DocumentData): DocumentState {
  const { file, text = file.text, scenario, title, disk, inputs = {}, project } = data;
  // `opened` is a copy, so that opening the same file again counts as another document.
  return { ...file, text, opened: { ...file }, past: [], future: [], scenario, title, disk, inputs, project };
}

/** The open work. The text keeps its own line ends, and the forms and the editor share its undo history. */
export const useDocument = create<DocumentState>(() =>
  stateFor({ file: { name: '', text: '', encoding: UTF_8 }, scenario: { version: 1, steps: [] } }),
);

/** Calls `listener` when the text is edited, the file is renamed, or another document is opened. */
export function onFileChange(listener: (now: DocumentState, before: DocumentState) => void): () => void {
  return onChange(useDocument, ['text', 'name', 'opened'], listener);
}

/** Tells whether the last change was typed in the XML editor. */
export function isTyping(): boolean {
  return useDocument.getState().lastChange?.group === 'typing';
}

/** Replaces the whole document, starts a new undo history and turns Watch off. */
export function loadDocument(data: DocumentData): void {
  useDocument.setState(stateFor(data), true);
}

/** Gives a document that was set aside and loaded again its identity and its undo steps back. */
export function restoreHistory({ opened, past, future, lastChange }: UndoHistory): void {
  useDocument.setState({ opened, past, future, lastChange });
}

export function setUndoSteps(past: string[], future: string[]): void {
  useDocument.setState({ past, future, lastChange: undefined });
}

/** Takes over what the file on disk now holds, as one undo step. */
export function reloadFrom(file: OpenFile, disk: DiskFile): void {
  const { encoding, problem } = useDocument.getState();
  changeText(file.text);
  setDiskFile({ ...disk, text: file.text });
  // The document stays the same one, which keeps the user's place in it, unless Save must now write other bytes.
  const isReadAlike = file.encoding.name === encoding.name && file.encoding.bom === encoding.bom;
  if (!isReadAlike || problem || file.problem)
    useDocument.setState({ ...file, problem: file.problem, opened: { ...file } });
}

/** Changes of one `group` that follow each other closely are undone together. */
export function changeText(text: string, group?: UndoGroup, now = Date.now()): void {
  const { text: before, past, lastChange } = useDocument.getState();
  if (text === before) return;
  const joins = lastChange !== undefined && lastChange.group === group && now - lastChange.at < UNDO_PAUSE;
  useDocument.setState({
    text,
    past: joins ? past : [...past.slice(1 - MAX_UNDO_STEPS), before],
    future: [],
    lastChange: group === undefined ? undefined : { group, at: now },
  });
}

export function undo(): void {
  const { text, past, future } = useDocument.getState();
  const previous = past.at(-1);
  if (previous === undefined) return;
  useDocument.setState({ text: previous, past: past.slice(0, -1), future: [...future, text], lastChange: undefined });
}

export function redo(): void {
  const { text, past, future } = useDocument.getState();
  const next = future.at(-1);
  if (next === undefined) return;
  useDocument.setState({ text: next, past: [...past, text], future: future.slice(0, -1), lastChange: undefined });
}

export function setScenario(scenario: Scenario): void {
  useDocument.setState({ scenario });
}

export function setSteps(steps: Step[]): void {
  setScenario({ ...useDocument.getState().scenario, steps });
}

export function setWatchedFrom(watchedFrom: string | undefined): void {
  useDocument.setState({ watchedFrom });
}

export function setTitle(title: string | undefined): void {
  useDocument.setState({ title });
}

/** Records which file Save writes, and what it holds. A file that was saved under another name takes that `name`. */
export function setDiskFile(disk: DiskFile, name = useDocument.getState().name): void {
  useDocument.setState({ disk, name });
}

export function setProject(project: OpenProject | undefined): void {
  useDocument.setState({ project });
}

export function changeInputs(change: PaneInputs): void {
  useDocument.setState(({ inputs }) => ({ inputs: { ...inputs, ...change } }));
}
