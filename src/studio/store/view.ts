import { create } from 'zustand';
import type { Detail } from '../../views/queries/view';
import type { OutputView, View } from '../../views/view-model';
import { afterFrame, nextFrame } from '../ui/after-frame';
import { messageOf } from '../ui/message-of';
import { isTyping, onFileChange, useDocument, type OpenFile } from './document';
import { useFocus } from './focus';
import { latestOnly } from './latest-only';
import { onChange } from './on-change';
import { usePage } from './page';
import { forgetFailedRun, viewOf } from './playing';
import { projectLoggerNames } from './project-facts';
import { reuse } from './reuse';
import { playedScenario, shownAt } from './scenario';
import { keepSubject, setCursor, useSelection } from './selection';

interface ViewState {
  /** The view is absent until the worker's first answer. */
  view?: View;
  /** The text that the view's offsets refer to. */
  text?: string;
  /** Why the view is not that of the present text. */
  failure?: string;
}

export const useViewState = create<ViewState>(() => ({}));

/** Picks a part of the view. It throws before there is one, so use it only inside a pane, which waits for the view. */
export function useView<Part>(pick: (view: View) => Part): Part {
  return useViewState(({ view }) => {
    if (!view) throw new Error('There is no view yet.');
    return pick(view);
  });
}

/** While the XML is malformed, the view is drawn from the last text of the same document that was not. */
let lastGood: { opened: OpenFile; text: string } | undefined;

const details = new Set<Detail>();

let loggers: string[] = [];

/** Whoever types watches the output, so it gets a frame to itself before the other panes are drawn. */
async function showOutputFirst({ outputs }: View): Promise<void> {
  const { view } = useViewState.getState();
  if (!view || view.outputs === outputs) return;
  useViewState.setState({ view: { ...view, outputs } });
  await afterFrame();
}

/** Shows the outputs in sight of a typed text. If the user has typed on by then, the next key's go before its view. */
async function showEarly(text: string, early: OutputView[]): Promise<boolean> {
  const { view } = useViewState.getState();
  if (!view) return true;
  const outputs = view.outputs.map((output) => early.find(({ name }) => name === output.name) ?? output);
  useViewState.setState({ view: { ...view, outputs } });
  await nextFrame();
  return useDocument.getState().text === text;
}

/** Resolves when the view has caught up with the stores. */
export const refreshView = latestOnly(async () => {
  const { text, opened } = useDocument.getState();
  const wasTyped = isTyping() && text !== useViewState.getState().text;
  const { subject, cursor, event, moment } = useSelection.getState();
  const { pageView, outputsInSight } = usePage.getState();
  // The Edit view has no pane that would say whose route Flow draws.
  const isOverview = useSelection.getState().isOverview || pageView === 'edit' || useFocus.getState().isConcealed;
  const scenario = playedScenario();
  const shown = shownAt(scenario, moment);
  const request = {
    text,
    lastGoodText: lastGood?.opened === opened ? lastGood.text : undefined,
    scenario,
    cut: shown.isCut ? shown.scenario : undefined,
    focus: { subject, cursor, event, isOverview, outputs: outputsInSight },
    details: [...details],
    loggers: [...loggers, ...projectLoggerNames()],
  };
  try {
    // Where all outputs are in sight, they are few, and the whole view is quick.
    const answer = await viewOf(request, wasTyped && outputsInSight ? (early) => showEarly(text, early) : undefined);
    if (!answer) return;
    const view = reuse(useViewState.getState().view, answer);
    if (wasTyped) await showOutputFirst(view);
    if (!view.broken) lastGood = { opened, text };
    useViewState.setState({ view, text, failure: undefined });

    if (cursor !== undefined && useSelection.getState().cursor === cursor) {
      keepSubject(reuse(subject, { ...view.subject }));
    }
  } catch (error) {
    useViewState.setState({ failure: messageOf(error) });
  }
});

/** Waits for a pane's module, and for a view that has the `detail` that this pane shows. Later views have it too. */
export async function withDetail<Pane>(detail: Detail, loading: Promise<Pane>): Promise<Pane> {
  const pane = await loading;
  details.add(detail);
  await refreshView();
  return pane;
}

/** Adds loggers to the tree that the file, the events and the project lack. They replace those of the last call. */
export function showLoggers(names: string[]): void {
  if (reuse(loggers, names) === loggers) return;
  loggers = names;
  void refreshView();
}

/** Lets a run that was stopped go again. */
export function playAgain(): void {
  forgetFailedRun();
  void refreshView();
}

function fetchMissingOutput(): void {
  const outputs = usePage.getState().outputsInSight;
  const isMissing = ({ name, total, entries }: OutputView): boolean =>
    total > 0 && entries.length === 0 && (outputs?.includes(name) ?? true);
  if (useViewState.getState().view?.outputs.some(isMissing)) void refreshView();
}

/** Asks the worker for a new view whenever something that the view depends on changes. */
export function keepViewCurrent(): void {
  const refresh = (): void => void refreshView();
  onFileChange(() => {
    // After any change but typing, the cursor's offset may point at other text.
    if (!isTyping()) setCursor(undefined);
    refresh();
  });
  onChange(useDocument, ['scenario', 'watchedFrom', 'project'], refresh);
  onChange(useSelection, ['subject', 'cursor', 'event', 'isOverview', 'moment'], refresh);
  onChange(usePage, ['pageView'], refresh);
  onChange(useFocus, ['isConcealed'], refresh);
  onChange(usePage, ['outputsInSight'], fetchMissingOutput);
  // The list may have scrolled while the view was on its way.
  onChange(useViewState, ['view'], fetchMissingOutput);
}

/** Resolves when the worker has given its first view, or has failed to. */
export function firstView(): Promise<void> {
  return new Promise((resolve) => {
    const stop = useViewState.subscribe(() => {
      stop();
      resolve();
    });
  });
}
