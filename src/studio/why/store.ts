import { create } from 'zustand';
import type { Route } from '../../analysis/explain/explanation';
import type { EventSpec } from '../../engine/scenario';
import { useDocument } from '../state/document';
import { showPane } from '../state/panes';
import { useScenario } from '../state/scenario';
import { useSelection } from '../state/selection';
import { useViewState } from '../state/view';

interface WhyState {
  /** An event that is explained in place of the selected one. It is no part of the scenario. */
  trial?: EventSpec;
  trialRoute?: Route;
  /** The line of Why that is being played, and the route up to it. */
  step?: { index: number; route: Route | undefined };
}

export const useWhy = create<WhyState>(() => ({}));

export function tryEvent(trial: EventSpec): void {
  useWhy.setState({ trial, step: undefined });
  showPane('why');
}

export function endTrial(): void {
  useWhy.setState({}, true);
}

export function endSteps(): void {
  useWhy.setState({ step: undefined });
}

/** The route that the tree and the wires show. */
export function useRoute<Part>(pick: (route: Route | undefined) => Part): Part {
  const shown = useWhy(({ step, trialRoute }) => step?.route ?? trialRoute);
  return useViewState(({ view }) => pick(shown ?? view?.why?.route));
}

useSelection.subscribe((now, before) => now.picks !== before.picks && endTrial());
useScenario.subscribe((now, before) => (now.steps === before.steps ? endSteps() : endTrial()));
useDocument.subscribe((now, before) => {
  if (now.opened !== before.opened) endTrial();
  else if (now.text !== before.text) endSteps();
});
