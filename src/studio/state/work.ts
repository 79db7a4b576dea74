import type { Scenario } from '../../engine/scenario';
import { loadDocument, useDocument, type OpenFile } from './document';
import { useScenario } from './scenario';
import { FIRST_SELECTION, useSelection, type SelectionState } from './selection';

/** All that is open, as plain data. */
export interface Work {
  file: OpenFile;
  scenario: Scenario;
  selection?: SelectionState;
}

export function currentWork(): Work {
  const { name, text, encoding, opened } = useDocument.getState();
  const { subject, event } = useSelection.getState();
  const file = text === opened.text ? { ...opened, name } : { name, text, encoding };
  return { file, scenario: useScenario.getState(), selection: { subject, event } };
}

/** The one way to open something else. It starts a new undo history. */
export function replaceWork({ file, scenario, selection = FIRST_SELECTION }: Work): void {
  loadDocument(file);
  useScenario.setState(scenario, true);
  useSelection.setState(selection, true);
}
