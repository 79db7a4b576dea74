import { REPAIR_FIRST } from '../../text/messages';
import { useDocument } from '../state/document';
import { unwatchedScenario, useScenario, useWatch, watchedEdits } from '../state/scenario';
import { selectEvent } from '../state/selection';
import { showError } from '../state/toast';
import { useViewState } from '../state/view';

export function startWatching(): void {
  if (useViewState.getState().view?.broken) return showError(REPAIR_FIRST);
  useWatch.setState({ startsFrom: useDocument.getState().text });
}

export function stopWatching(): void {
  if (useWatch.getState().startsFrom === undefined) return;
  useWatch.setState({ startsFrom: undefined });
  useScenario.setState(unwatchedScenario(), true);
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
  watchedEdits.add(reload);
  useScenario.setState({ steps: [...(goesOn && last && watchedEdits.has(last) ? steps.slice(0, -1) : steps), reload] });
  selectEvent(undefined);
});
