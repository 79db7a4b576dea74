import { selectEvent } from './selection';
import { refreshView } from './view';

/** Selects an event of the scenario by its id, which counts from 0, and plays its route from the start. */
export async function playRoute(event: number): Promise<void> {
  selectEvent(event);
  await refreshView();
}
