import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { View } from '../../analysis/view-model';
import { latestOnly } from '../../worker/latest';
import type { Detail, ViewRequest } from '../../worker/service';
import { ask } from '../../worker/web-client';
import { useDocument, type OpenFile } from './document';
import { reuse } from './reuse';
import { playedScenario, shownAt, useScenario, useWatch } from './scenario';
import { useSelection } from './selection';
import { messageOf } from './toast';

interface ViewState {
  /** Absent until the worker's first answer. */
  view?: View;
  /** The text that the view's offsets refer to. */
  text?: string;
  /** Why the view is not that of the present text. */
  failure?: string;
}

export const useViewState = create<ViewState>(() => ({}));

/** A part of the view. Only for components inside a pane, which are drawn once there is one. */
export function useView<Part>(pick: (view: View) => Part): Part {
  return useViewState(({ view }) => {
    if (!view) throw new Error('There is no view yet.');
    return pick(view);
  });
}

let lastGood: { opened: OpenFile; text: string } | undefined;

const details = new Set<Detail>();

let failed: ViewRequest | undefined;

/** Events that stall the engine, as a slow regex does, must not keep the user from the config that causes it. */
async function viewOf(request: ViewRequest): Promise<View> {
  const isSame = failed?.text === request.text && shallow(failed.scenario, request.scenario);
  const refusal = isSame ? failed?.refusal : undefined;
  try {
    return await ask((engine) => engine.view({ ...request, refusal }));
  } catch (error) {
    const unplayed = (failed = { ...request, refusal: messageOf(error) });
    return ask((engine) => engine.view(unplayed));
  }
}

/** Resolves when the view has caught up with the stores. */
export const refreshView = latestOnly(async () => {
  const { text, opened } = useDocument.getState();
  const { subject, cursor, event, moment } = useSelection.getState();
  const scenario = playedScenario();
  const shown = shownAt(scenario, moment);
  const request = {
    text,
    lastGoodText: lastGood?.opened === opened ? lastGood.text : undefined,
    scenario,
    cut: shown.isCut ? shown.scenario : undefined,
    focus: { subject, cursor, event },
    details: [...details],
  };
  try {
    const view = reuse(useViewState.getState().view, await viewOf(request));
    if (!view.broken) lastGood = { opened, text };
    useViewState.setState({ view, text, failure: undefined });
    // What the cursor selected stays selected when the cursor moves on to where nothing is.
    if (cursor !== undefined && useSelection.getState().cursor === cursor) {
      useSelection.setState({ subject: reuse(subject, { ...view.subject }) });
    }
  } catch (error) {
    useViewState.setState({ failure: messageOf(error) });
  }
});

/** Loads a pane that shows a detail, and resolves once the view has that too. */
export async function withDetail<Pane>(detail: Detail, loading: Promise<Pane>): Promise<Pane> {
  const pane = await loading;
  details.add(detail);
  await refreshView();
  return pane;
}

export function followChanges(): void {
  useDocument.subscribe(({ run }) => {
    // Only typing keeps the cursor's offset true.
    if (run?.group !== 'typing') useSelection.setState({ cursor: undefined });
    void refreshView();
  });
  useScenario.subscribe(() => void refreshView());
  useWatch.subscribe(() => void refreshView());
  useSelection.subscribe((now, before) => {
    if ((['subject', 'cursor', 'event', 'moment'] as const).some((key) => now[key] !== before[key])) void refreshView();
  });
}
