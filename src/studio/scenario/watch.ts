import type { Step } from '../../engine/scenario';
import { useDocument } from '../state/document';
import { useScenario, useWatch } from '../state/scenario';
import { selectEvent } from '../state/selection';
import { showError } from '../state/toast';
import { useViewState } from '../state/view';

/** The reloads that stand for edits, unlike those that the user added. */
let edits = new WeakSet<Step>();

export function startWatching(): void {
  if (useViewState.getState().view?.broken) return showError('Repair the XML first: it is not well formed.');
  edits = new WeakSet();
  useWatch.setState({ startsFrom: useDocument.getState().text });
}

/** The run starts from the text on screen again, so the edits need no reloads. */
export function stopWatching(): void {
  if (useWatch.getState().startsFrom === undefined) return;
  useWatch.setState({ startsFrom: undefined });
  useScenario.setState(({ steps }) => ({ steps: steps.filter((step) => !edits.has(step)) }));
  selectEvent(undefined);
}

useDocument.subscribe((now, before) => {
  if (useWatch.getState().startsFrom === undefined) return;
  if (now.opened !== before.opened) return useWatch.setState({ startsFrom: undefined });
  if (now.text === before.text) return;
  const { steps } = useScenario.getState();
  const last = steps.at(-1);
  const shown = useViewState.getState();
  // Nobody saves after each key, or half a tag: one undo step is one reload.
  const goesOn = now.past === before.past || (shown.text === before.text && shown.view?.broken);
  const reload = { reload: now.text };
  edits.add(reload);
  useScenario.setState({ steps: [...(goesOn && last && edits.has(last) ? steps.slice(0, -1) : steps), reload] });
  selectEvent(undefined);
});

// The mode ends with the page. Capturing puts this before the last save of the workspace.
window.addEventListener('pagehide', stopWatching, { capture: true });
