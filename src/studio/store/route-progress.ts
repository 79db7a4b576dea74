import type { Route } from '../../analysis/explain/explanation';
import { useSelection } from './selection';
import { useViewState } from './view';

function timesTaken({ hops }: Route, appender: string): number {
  return hops.filter((hop) => hop.appender === appender && !hop.stopped && hop.fate !== 'held').length;
}

/**
 * Says how often an appender has taken the selected event up to the step that is played. It is undefined while no
 * step is played. A trial is not part of the run, so it counts as none.
 */
export function useTakenSoFar(appender: string): number | undefined {
  return useSelection(({ playedLine, trial }) =>
    playedLine?.route && !trial ? timesTaken(playedLine.route, appender) : undefined,
  );
}

/** Says how often an appender will still take the selected event after the step that is played. */
export function useStillToTake(appender: string): number {
  const soFar = useTakenSoFar(appender);
  return useViewState(({ view }) =>
    soFar === undefined || !view?.why ? 0 : Math.max(timesTaken(view.why.route, appender) - soFar, 0),
  );
}
