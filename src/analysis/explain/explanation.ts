import type { LoggerName } from '../../config/lookup';
import type { Phrase } from '../../text/phrase';
import type { Place } from '../../xml/range';
import type { RouteHop } from '../routing/deliveries';

export interface WhyLine {
  mark: 'pass' | 'stop' | 'up' | 'hold' | 'end' | 'aside';
  depth: number;
  text: Phrase;
  place?: Place;
  /** The appender that the line is about. */
  appender?: string;
  /** The line says why that appender does not have the event. */
  isMissed?: boolean;
  /** The route up to this step; absent for a remark, where the whole route stands. */
  route?: Route;
}

export interface Route {
  /** From the event's own logger up to the last one that it reached. */
  loggers: LoggerName[];
  /** It did not get past its own logger. */
  stopped: boolean;
  /** It went up as far as it can, and met no appender. */
  isDeadEnd: boolean;
  hops: RouteHop[];
}

export interface Explanation {
  event: number;
  headline: string;
  lines: WhyLine[];
  route: Route;
}
