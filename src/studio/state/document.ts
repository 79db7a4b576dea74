import { create } from 'zustand';
import type { DecodedFile } from '../../xml/file-encoding';

export interface OpenFile extends DecodedFile {
  name: string;
  /** What `text` was decoded from, when it came from a file. */
  bytes?: Uint8Array;
}

export interface DocumentState extends OpenFile {
  /** The file as it was opened. A new object means another document. */
  opened: OpenFile;
  past: string[];
  future: string[];
  /** The last change, while later ones may still join its undo step. */
  run?: { group: string; at: number };
}

export const UTF_8: DecodedFile['encoding'] = { name: 'UTF-8', bom: false };

const MAX_UNDO_STEPS = 1000;
const PAUSE_THAT_ENDS_A_RUN = 1000;

function stateFor(file: OpenFile): DocumentState {
  return { ...file, opened: file, past: [], future: [] };
}

/** The text, with its own line ends, and the one undo history of the forms and the editor. */
export const useDocument = create<DocumentState>(() => stateFor({ name: '', text: '', encoding: UTF_8 }));

/** `text` is the file as it was edited earlier. */
export function loadDocument(file: OpenFile, text = file.text): void {
  useDocument.setState({ ...stateFor(file), text }, true);
}

/** Changes of one `group` that follow each other closely are undone together. */
export function changeText(text: string, group?: string, now = Date.now()): void {
  const { text: before, past, run } = useDocument.getState();
  if (text === before) return;
  const joins = run !== undefined && run.group === group && now - run.at < PAUSE_THAT_ENDS_A_RUN;
  useDocument.setState({
    text,
    past: joins ? past : [...past.slice(1 - MAX_UNDO_STEPS), before],
    future: [],
    run: group === undefined ? undefined : { group, at: now },
  });
}

export function undo(): void {
  const { text, past, future } = useDocument.getState();
  const previous = past.at(-1);
  if (previous === undefined) return;
  useDocument.setState({ text: previous, past: past.slice(0, -1), future: [...future, text], run: undefined });
}

export function redo(): void {
  const { text, past, future } = useDocument.getState();
  const next = future.at(-1);
  if (next === undefined) return;
  useDocument.setState({ text: next, past: [...past, text], future: future.slice(0, -1), run: undefined });
}
