import { lineage } from '../../config/lookup';
import type { EventTrace } from '../../engine/trace';
import { deliveriesOf, isDropped } from '../routing/deliveries';
import type { Route } from './explanation';

/** The route that an event takes through its gates. Given only the first of its gates, this is the route so far. */
export function routeOf(event: Pick<EventTrace, 'logger' | 'gates'>): Route {
  const last = event.gates.findLast((gate) => gate.kind === 'logger');
  const names = lineage(event.logger);
  return {
    loggers: names.slice(0, last ? names.indexOf(last.logger) + 1 : 1),
    stopped: !last && event.gates.some((gate) => !('passed' in gate && gate.passed)),
    isDeadEnd:
      (last?.logger === null || last?.additive === false) &&
      !event.gates.some((gate) => gate.kind === 'logger' && gate.appenders > 0),
    hops: deliveriesOf(event).map(({ from, appender, fate }) => ({
      from,
      appender,
      stopped: isDropped(fate),
      isFiltered: fate === 'threshold' || fate === 'filter',
      fate,
    })),
  };
}
