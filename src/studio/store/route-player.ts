import type { Route, WhyLine } from '../../analysis/explain/explanation';
import { goToEnd, playLine, selectEvent, useSelection } from './selection';
import { useViewState, withDetail } from './view';

const NOT_STARTED: Route = { loggers: [], stopped: false, isDeadEnd: false, hops: [] };

/** Shows the route up to one of `lines`. Past either end, the whole route is shown again. */
export function goToLine(lines: readonly WhyLine[], index: number, isPlaying = false): void {
  const line = lines[index];
  playLine(line && { index, route: line.route, appender: line.appender, isPlaying });
}

/** Selects an event of the scenario by its id, which counts from 0, and plays its route from the start. */
export async function playRoute(event: number): Promise<void> {
  selectEvent(event);
  goToEnd();
  // Until the worker has answered, this keeps the end of the route from showing.
  const waiting = { index: 0, route: NOT_STARTED, isPlaying: false };
  playLine(waiting);
  await withDetail('explanation', Promise.resolve());
  if (useSelection.getState().playedLine !== waiting) return;
  goToLine(useViewState.getState().view?.explanation?.lines ?? [], 0, true);
}
