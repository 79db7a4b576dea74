import type { Route } from '../../analysis/explain/explanation';
import { useDocument } from './document';
import { useIsConcealed } from './focus';
import { onChange } from './on-change';
import { endTrial, playLine, useSelection } from './selection';
import { useViewState } from './view';

/** Picks a part of the route that the logger tree and the wires show. */
export function useRoute<Part>(pick: (route: Route | undefined) => Part): Part {
  const shown = useSelection(({ playedLine, trialRoute }) => playedLine?.route ?? trialRoute);
  const isConcealed = useIsConcealed();
  return useViewState(({ view }) => pick(isConcealed ? undefined : (shown ?? view?.why?.route)));
}

/** Ends a trial when the steps or the document are replaced, and stops playing a route that an edit may have changed. */
export function endOutdatedTrials(): void {
  onChange(useDocument, ['opened', 'text', 'scenario'], (now, before) => {
    if (now.opened !== before.opened || now.scenario.steps !== before.scenario.steps) endTrial();
    else playLine(undefined);
  });
}
