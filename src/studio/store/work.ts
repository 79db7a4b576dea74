import { loadDocument, useDocument, type DocumentData } from './document';
import { unwatchedScenario } from './scenario';
import { replaceSelection, useSelection, type SelectionState } from './selection';

/** The document together with what is selected in it. A workspace stores one of these. */
export interface Work extends DocumentData {
  selection?: SelectionState;
}

export function currentWork(): Work {
  const { name, text, opened, title, disk, inputs, project } = useDocument.getState();
  const { subject, event } = useSelection.getState();
  const file = { ...opened, name };
  return { title, disk, file, text, scenario: unwatchedScenario(), selection: { subject, event }, inputs, project };
}

/** Changes the content of the open workspace and starts a new undo history. To open something, use `openWork`. */
export function replaceWork(work: Work): void {
  loadDocument(work);
  replaceSelection(work.selection);
}
