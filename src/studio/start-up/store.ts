import { create } from 'zustand';
import type { Setup, StartUp } from '../../analysis/start-up/model';
import { queries } from '../../worker/web-client';
import { useDocument } from '../state/document';
import { latestOnly } from '../state/latest-only';
import { useScenario } from '../state/scenario';
import { messageOf } from '../state/toast';
import { useViewState } from '../state/view';
import { usePaneInputs } from '../workspaces/pane-inputs';

interface StartUpState {
  /** The last one that the open document gave. */
  result?: StartUp;
  failure?: string;
}

const worker = queries('startUp');

/** What stands until the user chooses. */
const usualSetup = (fileName: string): Setup => ({
  application: /^web\.config$/i.test(fileName) ? 'aspnet' : 'console',
  form: 'attribute',
});

export const useStartUp = create<StartUpState>(() => ({}));

export function useSetup(): Setup {
  const fileName = useDocument(({ name }) => name);
  return usePaneInputs(({ setup }) => setup) ?? usualSetup(fileName);
}

const refresh = latestOnly(async () => {
  const { text, name: fileName } = useDocument.getState();
  const { text: viewed, view } = useViewState.getState();
  if (text !== viewed) return;
  const { setup = usualSetup(fileName) } = usePaneInputs.getState();
  try {
    const result = await worker.follow({
      text,
      fileName,
      setup,
      scenario: useScenario.getState(),
      refusal: view?.refusal,
    });
    if (result) useStartUp.setState({ result, failure: undefined });
  } catch (error) {
    useStartUp.setState({ result: undefined, failure: messageOf(error) });
  }
});

/** Resolves when the result has caught up. */
export async function choose(change: Partial<Setup>): Promise<undefined> {
  usePaneInputs.setState(({ setup = usualSetup(useDocument.getState().name) }) => ({ setup: { ...setup, ...change } }));
  await refresh();
}

/** Keeps the result current until the returned function is called. */
export function followDocument(): () => void {
  void refresh();
  return useViewState.subscribe(() => void refresh());
}

useDocument.subscribe((now, before) => now.opened !== before.opened && useStartUp.setState({}, true));
