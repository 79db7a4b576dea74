import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { pack, unpacker } from '../../views/packing';
import type { ViewRequest } from '../../views/queries/view';
import type { OutputView, View } from '../../views/view-model';
import { StalledError, type AskOptions } from '../../worker/watchdog';
import { ask, queries } from '../../worker/web-client';
import { messageOf } from '../ui/message-of';

interface PlayingState {
  /** The progress is present only during a long run. `share` goes from 0 to 1. */
  progress?: { share: number; stop(): void };
  /**
   * The last request whose events were not played. A run that the user stopped stays stopped while the text is edited.
   */
  failed?: ViewRequest & { isStopped: boolean };
}

export const usePlaying = create<PlayingState>(() => ({}));

const unpack = unpacker<View>();

async function askForView(request: ViewRequest, options?: AskOptions): Promise<View> {
  return unpack(await queries('view', (send) => ask(send, options)).view(pack(request)));
}

const unpackEarly = unpacker<Pick<View, 'outputs'>>();

async function askForEarlyOutputs(request: ViewRequest, options: AskOptions): Promise<OutputView[]> {
  try {
    return unpackEarly(await queries('early', (send) => ask(send, options)).outputsInSight(pack(request))).outputs;
  } catch (error) {
    if (error instanceof StalledError || options.signal?.aborted) throw error;
    // The view does without this code if it cannot be loaded, and reports any other failure itself, such as a limit.
    return [];
  }
}

/** Shows some outputs ahead of their view, and resolves to whether that view is still wanted. */
export type ShowEarly = (outputs: OutputView[]) => Promise<boolean>;

export function forgetFailedRun(): void {
  usePlaying.setState({ failed: undefined });
}

/** Gives the reason why the same events failed before, unless the request has changed enough to try them again. */
function refusalOf({ text, scenario }: ViewRequest): string | undefined {
  const { failed } = usePlaying.getState();
  if (failed && (failed.isStopped || failed.text === text) && shallow(failed.scenario, scenario)) return failed.refusal;
  if (failed) forgetFailedRun();
  return undefined;
}

/**
 * Asks the worker for a view. When the events stall the engine, as a slow regex does, it asks again without playing
 * them, so that the config can still be repaired. With `showEarly`, it first asks for the outputs in sight alone.
 */
export async function viewOf(request: ViewRequest, showEarly?: ShowEarly): Promise<View | undefined> {
  const playing = new AbortController();
  const stop = (): void => playing.abort(new Error('You stopped the run.'));
  const onProgress = (share: number): void => usePlaying.setState({ progress: { share, stop } });
  const asked = { ...request, refusal: refusalOf(request) };
  const options = { signal: playing.signal, onProgress };
  try {
    const early = showEarly ? await askForEarlyOutputs(asked, options) : [];
    if (showEarly && early.length > 0 && !(await showEarly(early))) return undefined;
    return await askForView(asked, options);
  } catch (error) {
    const cause =
      error instanceof StalledError
        ? await queries('runTrouble').causeOfStall(request.text, request.scenario.host)
        : '';
    const failed = { ...request, refusal: `${messageOf(error)} ${cause}`.trim(), isStopped: playing.signal.aborted };
    usePlaying.setState({ failed });
    return await askForView(failed);
  } finally {
    if (usePlaying.getState().progress) usePlaying.setState({ progress: undefined });
  }
}
