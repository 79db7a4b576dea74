import type { EventTrace, Gate, Outcome } from '../engine/trace';
import type { RouteHop } from './view-model';

export type Fate = Outcome | 'threshold' | 'filter';

/** One arrival of an event at an appender, and how it stood when the last step was done. */
export interface Delivery {
  appender: string;
  from: RouteHop['from'];
  fate: Fate;
  /** The gate that settled it. */
  gate: Gate;
}

export function isDropped(fate: Fate): boolean {
  return fate !== 'written' && fate !== 'forwarded' && fate !== 'held' && fate !== 'not-simulated';
}

function fateOf(gate: Gate): Fate | undefined {
  if (gate.kind === 'threshold' && !gate.passed) return 'threshold';
  if (gate.kind === 'filter' && gate.decision === 'deny') return 'filter';
  return gate.kind === 'outcome' ? gate.outcome : undefined;
}

/** What the closing shutdown releases is left out: the application is still running, as far as the user can tell. */
export function deliveriesOf({ gates }: EventTrace): Delivery[] {
  const deliveries: Delivery[] = [];
  for (const gate of gates) {
    if (gate.kind === 'outcome' && gate.atShutdown) break;
    if (gate.kind === 'arrival') deliveries.push({ appender: gate.appender, from: gate.from, fate: 'held', gate });
    const fate = fateOf(gate);
    if (!fate || !('appender' in gate)) continue;
    const own = deliveries.filter(({ appender }) => appender === gate.appender);
    const open = own.find((one) => one.gate.kind === 'arrival') ?? own.find((one) => one.fate === 'held') ?? own.at(-1);
    if (open) Object.assign(open, { fate, gate });
  }
  return deliveries;
}

/** The deliveries of a whole run, by appender. */
export function deliveriesByAppender(events: readonly EventTrace[]): Map<string, Delivery[]> {
  const byAppender = new Map<string, Delivery[]>();
  for (const delivery of events.flatMap(deliveriesOf)) {
    const known = byAppender.get(delivery.appender);
    if (known) known.push(delivery);
    else byAppender.set(delivery.appender, [delivery]);
  }
  return byAppender;
}
