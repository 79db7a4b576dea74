import { REPAIR_FIRST } from '../../text/messages';
import { onFileChange, setScenario, setSteps, setWatchedFrom, useDocument, type DocumentState } from './document';
import { showError } from './page';
import { unwatchedScenario, watchedEdits } from './scenario';
import { selectEvent } from './selection';
import { useViewState } from './view';

/** From now on, each edit counts as the watched config file changing while the application runs. */
export function startWatching(): void {
  if (useViewState.getState().view?.broken) return showError(REPAIR_FIRST);
  setWatchedFrom(useDocument.getState().text);
}

/** Turns Watch off, and removes the reloads that it added. */
export function stopWatching(): void {
  if (useDocument.getState().watchedFrom === undefined) return;
  setWatchedFrom(undefined);
  setScenario(unwatchedScenario());
  selectEvent(undefined);
}

function addReloadFor(now: DocumentState, before: DocumentState): void {
  if (now.watchedFrom === undefined || now.text === before.text) return;
  const { steps } = now.scenario;
  const last = steps.at(-1);
  const shown = useViewState.getState();
  // Nobody saves a file after each key or with half a tag in it, so such edits extend the last reload.
  const isSameUndoStep = now.past === before.past;
  const wasMalformed = shown.text === before.text && shown.view?.broken;
  const extendsLast = (isSameUndoStep || wasMalformed) && last !== undefined && watchedEdits.has(last);
  const reload = { reload: now.text };
  watchedEdits.add(reload);
  setSteps([...(extendsLast ? steps.slice(0, -1) : steps), reload]);
  selectEvent(undefined);
}

/** Adds a reload to the scenario for each edit that is made while Watch is on. */
export function reloadWatchedEdits(): void {
  onFileChange(addReloadFor);
}
