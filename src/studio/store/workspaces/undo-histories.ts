import { setUndoSteps, useDocument } from '../document';

/** The undo steps of the workspaces that this page has left, with the text that they lead from. */
const histories = new Map<string, { text: string; past: string[]; future: string[] }>();

export function setHistoryAside(id: string): void {
  const { text, past, future } = useDocument.getState();
  histories.set(id, { text, past, future });
}

/** Gives the open document the steps of workspace `id`. A change made elsewhere in the meantime is one more step. */
export function resumeHistory(id: string): void {
  const history = histories.get(id);
  if (!history) return;
  const { text, past, future } = history;
  if (text === useDocument.getState().text) setUndoSteps(past, future);
  else setUndoSteps([...past, text], []);
}
