import { create } from 'zustand';
import type { Route } from '../../analysis/explain/explanation';
import type { Subject } from '../../config/lookup';
import type { EventSpec } from '../../engine/scenario';
import type { Focus } from '../../views/view';
import type { Range } from '../../xml/range';
import { showPane } from './page';

/** A moment lies after a step, or after `fired` events of a repeated step. */
export interface Moment {
  step: number;
  fired?: number;
}

/** The line of Why that is being played. */
export interface PlayedLine {
  index: number;
  /** The event's route up to this line. A line that is no step has none. */
  route: Route | undefined;
  /** The appender that the event is at. Without one, it is at the last logger of its route. */
  appender?: string;
  /** The next line follows by itself. */
  isPlaying: boolean;
}

export interface SelectionState extends Focus {
  /**
   * The step that the user went to, which need not fire an event. When it is absent, the selected event's step counts.
   */
  step?: number;
  /** Output and files are shown as they were at this moment, or at the end of the scenario when it is absent. */
  moment?: Moment;
  /** The editor goes to this place, and then clears it. */
  reveal?: Range;

  /** An event that Why explains in place of the selected one. It is not part of the scenario. */
  trial?: EventSpec;
  trialRoute?: Route;
  playedLine?: PlayedLine;
}

const FIRST_SELECTION: SelectionState = { subject: { logger: null }, isOverview: true };

const NO_TRIAL = { trial: undefined, trialRoute: undefined, playedLine: undefined };

export const useSelection = create<SelectionState>(() => FIRST_SELECTION);

/** Work that names no event opens on the overview. */
export function replaceSelection(selection = FIRST_SELECTION): void {
  useSelection.setState({ isOverview: selection.event === undefined, ...selection }, true);
}

export function select(subject: Subject): void {
  useSelection.setState({ subject, cursor: undefined });
}

/** Selects an event and ends any trial. With undefined, the selection follows the last event of the scenario. */
export function selectEvent(event: number | undefined): void {
  useSelection.setState(({ moment }) => ({
    event,
    isOverview: false,
    ...NO_TRIAL,
    step: undefined,
    moment: event === undefined ? undefined : moment,
  }));
}

/** Selects no event, ends any trial, and shows the end of the scenario. */
export function showOverview(): void {
  useSelection.setState({ isOverview: true, event: undefined, step: undefined, moment: undefined, ...NO_TRIAL });
}

export function goToEnd(): void {
  useSelection.setState({ moment: undefined });
}

export function goToXml({ start, end }: Range): void {
  useSelection.setState({ reveal: { start, end }, cursor: start });
  showPane('xml');
}

/** The editor calls this once it has gone to the place that `goToXml` asked for. */
export function finishReveal(): void {
  useSelection.setState({ reveal: undefined });
}

export function setCursor(cursor: number | undefined): void {
  useSelection.setState({ cursor });
}

/** Selects what the cursor stands in, so that it stays selected when the cursor moves on to where nothing is. */
export function keepSubject(subject: Subject): void {
  useSelection.setState({ subject });
}

/** Selects a step and its first event, and shows the end of the scenario. */
export function selectStep(step: number, event: number | undefined): void {
  useSelection.setState({ step, event, isOverview: false, moment: undefined });
}

export function goToMoment(moment: Moment): void {
  useSelection.setState({ step: moment.step, moment });
}

export function tryEvent(trial: EventSpec): void {
  useSelection.setState({ trial, playedLine: undefined });
  showPane('why');
}

export function setTrialRoute(trialRoute: Route | undefined): void {
  useSelection.setState({ trialRoute });
}

export function endTrial(): void {
  useSelection.setState(NO_TRIAL);
}

/** Shows the route up to one line of Why, or the whole route again when there is no line. */
export function playLine(playedLine: PlayedLine | undefined): void {
  useSelection.setState({ playedLine });
}
