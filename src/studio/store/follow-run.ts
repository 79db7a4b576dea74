import { useDocument } from './document';
import { latestOnly } from './latest-only';
import { showError } from './page';
import { currentScenario } from './scenario';
import { useViewState } from './view';

/** Calls `task` now and after each new view of a well-formed text. By then the worker has the run ready for it. */
export function followRun(task: (text: string, isPlayed: boolean) => Promise<void>): void {
  const refresh = latestOnly(async () => {
    const { text, view } = useViewState.getState();
    if (!view || view.broken || text !== useDocument.getState().text) return;
    const scenario = currentScenario();
    // An error is dropped when the scenario has changed since: the next view reports steps that stall the engine.
    await task(text, !view.refusal).catch((error: unknown) => scenario === currentScenario() && showError(error));
  });
  useViewState.subscribe(() => void refresh());
  void refresh();
}
