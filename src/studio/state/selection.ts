import { create } from 'zustand';
import type { Subject } from '../../config/lookup';
import type { Focus } from '../../views/view';
import type { Range } from '../../xml/range';
import { showPane } from './panes';

/** The moment after a step, or after so many events of a repeated one. */
export interface Moment {
  step: number;
  fired?: number;
}

export interface SelectionState extends Focus {
  /** The step that the user went to, which need not fire an event. Absent for that of the selected event. */
  step?: number;
  /** When the world is shown. Absent for the end. */
  moment?: Moment;
  /** A place that the editor is asked to go to; it clears this when it has. */
  reveal?: Range;
  /** Counts the times that an event was picked, the same one again too. */
  picks?: number;
}

export const FIRST_SELECTION: SelectionState = { subject: { logger: null } };

export const useSelection = create<SelectionState>(() => FIRST_SELECTION);

export function select(subject: Subject): void {
  useSelection.setState({ subject, cursor: undefined });
}

/** Undefined follows the last event, at the end of the scenario. */
export function selectEvent(event: number | undefined): void {
  useSelection.setState(({ picks = 0, moment }) => ({
    event,
    picks: picks + 1,
    step: undefined,
    moment: event === undefined ? undefined : moment,
  }));
}

export function goToEnd(): void {
  useSelection.setState({ moment: undefined });
}

export function goToXml({ start, end }: Range): void {
  useSelection.setState({ reveal: { start, end }, cursor: start });
  showPane('xml');
}
