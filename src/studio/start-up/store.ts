import { create } from 'zustand';
import type { Setup, StartUp } from '../../analysis/start-up/model';
import type * as Feature from '../../worker/features/start-up';
import { latestOnly } from '../../worker/latest';
import { feature } from '../../worker/web-client';
import { useDocument } from '../state/document';
import { useScenario } from '../state/scenario';
import { messageOf } from '../state/toast';
import { useViewState } from '../state/view';

interface StartUpState {
  setup: Setup;
  /** The last one that the open document gave. */
  result?: StartUp;
  failure?: string;
}

const worker = feature<typeof Feature>('start-up');

export const useStartUp = create<StartUpState>(() => ({ setup: { application: 'console', form: 'attribute' } }));

const refresh = latestOnly(async () => {
  const { text, name: fileName } = useDocument.getState();
  const { text: viewed, view } = useViewState.getState();
  if (text !== viewed) return;
  const { setup } = useStartUp.getState();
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
  useStartUp.setState(({ setup }) => ({ setup: { ...setup, ...change } }));
  await refresh();
}

/** Keeps the result current until the returned function is called. */
export function followDocument(): () => void {
  void refresh();
  return useViewState.subscribe(() => void refresh());
}

// A name that was typed for one document says nothing about the next.
useDocument.subscribe((now, before) => {
  if (now.opened === before.opened) return;
  useStartUp.setState(({ setup }) => ({
    setup: { ...setup, file: undefined, extension: undefined },
    result: undefined,
  }));
});
