import type { LoggerName } from '../../config/lookup';
import type { Phrase } from '../../text/phrase';
import type { Place } from '../../xml/range';
import type { RouteHop } from '../routing/deliveries';

/** One sentence of the account of an event. */
export interface WhyLine {
  mark: 'pass' | 'stop' | 'up' | 'hold' | 'end' | 'aside';
  /** This stop is no fault: a level, a threshold, a filter or the like left the event out. */
  isFiltered?: boolean;
  depth: number;
  text: Phrase;
  place?: Place;
  /** The appender that the line is about. */
  appender?: string;
  /** The line says why that appender does not have the event. */
  isMissed?: boolean;
  /** The route up to this step. A line that is no step has none, and the page then draws the whole route. */
  route?: Route;
}

export interface Route {
  /** From the event's own logger up to the last one that it reached. */
  loggers: LoggerName[];
  /** The event did not get past its own logger. */
  stopped: boolean;
  /** The event went up as far as it could, and met no appender. */
  isDeadEnd: boolean;
  hops: RouteHop[];
}

/** Where an event went, and why. `event` is its id in the run. */
export interface Explanation {
  event: number;
  headline: string;
  lines: WhyLine[];
  route: Route;
}
