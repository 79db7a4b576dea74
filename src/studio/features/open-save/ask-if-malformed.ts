import { useDocument } from '../../store/document';
import { editsDone } from '../../store/edit';
import { showDialogWith } from '../../store/page';
import { refreshView, useViewState } from '../../store/view';
import { commitField } from '../../ui/dom';

/** Calls `write` at once if the XML is well formed, and else only when the user agrees. */
export async function askIfMalformed(verb: 'Save' | 'Export', write: () => Promise<void>): Promise<void> {
  commitField();
  await editsDone();
  // The view lags behind the last key press.
  if (useViewState.getState().text !== useDocument.getState().text) await refreshView();
  const { view, failure } = useViewState.getState();
  const isStale = failure !== undefined && useViewState.getState().text !== useDocument.getState().text;
  // A file past one of the studio's limits may be sound.
  if (isStale || !view?.broken || view.pastLimit !== undefined) return write();
  await showDialogWith(import('./MalformedDialog'), { verb, line: view.brokenAt?.line, write });
}
