import { create } from 'zustand';
import type { Subject } from '../../config/lookup';
import { lendPageView, returnPageView, usePage, type PaneId } from './page';
import { select } from './selection';

interface FocusState {
  /** The panes that the Focus view shows besides Flow. */
  panes: readonly PaneId[];
  /** Whatever tells where an event goes is hidden, so that the user can predict it. */
  isConcealed: boolean;
  /** The levels that loggers inherit are hidden too. */
  areLevelsConcealed: boolean;
}

/** Without a task, the Focus view presents the user's own config. */
const PRESENTING: FocusState = { panes: ['events', 'output'], isConcealed: false, areLevelsConcealed: false };

export const useFocus = create<FocusState>(() => PRESENTING);

export const useIsFocusView = (): boolean => usePage(({ pageView }) => pageView === 'focus');

export const useIsConcealed = (): boolean => useFocus(({ isConcealed }) => isConcealed);

/**
 * Shows Flow and `panes` in the Focus view, for a task, and selects `subject`. Call it again to change the panes. A
 * user who has gone to another view since the first call stays there.
 */
export function enterFocus({ panes, subject }: { panes: readonly PaneId[]; subject?: Subject }): void {
  useFocus.setState({ panes });
  if (!usePage.getState().ownView) lendPageView('focus');
  if (subject) select(subject);
}

/** Goes back to the user's own view, and conceals nothing any more. */
export function leaveFocus(): void {
  useFocus.setState(PRESENTING);
  returnPageView();
}

export function closeAddedPanes(): void {
  useFocus.setState({ panes: PRESENTING.panes });
}

export function addToFocus(pane: PaneId): void {
  useFocus.setState(({ panes }) => ({ panes: [...panes, pane] }));
}

/**
 * Hides the output, the events' results, Why, counts, routes and problems, in every view. With `levels`, it also hides
 * the levels that loggers inherit.
 */
export function setConcealed(isConcealed: boolean, { levels = false } = {}): void {
  useFocus.setState({ isConcealed, areLevelsConcealed: isConcealed && levels });
}
