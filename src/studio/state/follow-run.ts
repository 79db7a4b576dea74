import { useDocument } from './document';
import { latestOnly } from './latest-only';
import { useScenario } from './scenario';
import { showError } from './toast';
import { useViewState } from './view';

/** Calls `task` now and after each new view of a well-formed text, so that it finds the worker's run ready. */
export function followRun(task: (text: string, isPlayed: boolean) => Promise<void>): void {
  const refresh = latestOnly(async () => {
    const { text, view } = useViewState.getState();
    if (!view || view.broken || text !== useDocument.getState().text) return;
    const scenario = useScenario.getState();
    // The view itself tells of steps that stall the engine.
    await task(text, !view.refusal).catch((error: unknown) => scenario === useScenario.getState() && showError(error));
  });
  useViewState.subscribe(() => void refresh());
  void refresh();
}
