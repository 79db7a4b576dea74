import type { LoggerName } from '../../config/lookup';
import type { EventTrace, Gate, Outcome } from '../../engine/trace';
import { addTo } from '../../text/grouping';

/** What became of an event at an appender. `threshold` and `filter` name what dropped it. */
export type Fate = Outcome | 'threshold' | 'filter';

/** One arrival of an event at an appender, and how it stood when the last step was done. */
export interface Delivery {
  appender: string;
  from: RouteHop['from'];
  fate: Fate;
  /** The gate that decided the fate. */
  gate: Gate;
}

/** The appender wrote the event or passed it on, as far as the studio can tell. */
export function isTaken(fate: Fate): boolean {
  return fate === 'written' || fate === 'forwarded' || fate === 'not-simulated';
}

/** The word for an event that got out through this gate's appender. */
export const participleOf = (gate: Gate): 'sent' | 'written' =>
  gate.kind === 'outcome' && gate.sends ? 'sent' : 'written';

export function isDropped(fate: Fate): boolean {
  return fate !== 'held' && !isTaken(fate);
}

function fateOf(gate: Gate): Fate | undefined {
  if (gate.kind === 'threshold' && !gate.passed) return 'threshold';
  if (gate.kind === 'filter' && gate.decision === 'deny') return 'filter';
  return gate.kind === 'outcome' ? gate.outcome : undefined;
}

/**
 * The deliveries of one event to one appender, which can be several. A gate does not say which delivery it decides, so
 * it is given to the oldest undecided one, or else to the oldest that a buffer holds, or else to the last.
 */
class Arrivals {
  private readonly all: Delivery[] = [];
  private firstUndecided = 0;
  private firstHeld = 0;

  add(delivery: Delivery): void {
    this.all.push(delivery);
  }

  settle(fate: Fate, gate: Gate): void {
    const { all } = this;
    while (this.firstHeld < all.length - 1 && all[this.firstHeld]?.fate !== 'held') this.firstHeld++;
    const open = all[this.firstUndecided < all.length ? this.firstUndecided++ : this.firstHeld];
    if (open) Object.assign(open, { fate, gate });
  }
}

function deliveriesIn(gates: readonly Gate[]): Delivery[] {
  const deliveries: Delivery[] = [];
  const byAppender = new Map<string, Arrivals>();
  for (const gate of gates) {
    if (gate.kind === 'outcome' && gate.atShutdown) break;
    if (gate.kind === 'arrival') {
      const delivery: Delivery = { appender: gate.appender, from: gate.from, fate: 'held', gate };
      deliveries.push(delivery);
      if (!byAppender.has(gate.appender)) byAppender.set(gate.appender, new Arrivals());
      byAppender.get(gate.appender)?.add(delivery);
    }
    const fate = fateOf(gate);
    if (fate && 'appender' in gate) byAppender.get(gate.appender)?.settle(fate, gate);
  }
  return deliveries;
}

const known = new WeakMap<Gate[], readonly Delivery[]>();

/** An event's deliveries. What the closing shutdown sends is left out, since the page shows a running application. */
export function deliveriesOf({ gates }: Pick<EventTrace, 'gates'>): readonly Delivery[] {
  let deliveries = known.get(gates);
  if (!deliveries) {
    deliveries = deliveriesIn(gates);
    known.set(gates, deliveries);
  }
  return deliveries;
}

/** A delivery, with the number of events that had it. */
export interface Tally extends Delivery {
  times: number;
}

export const totalOf = (tallies: readonly Tally[]): number => tallies.reduce((sum, { times }) => sum + times, 0);

/** The deliveries of a whole run, by appender. */
export function deliveriesByAppender(events: Iterable<EventTrace>): Map<string, Tally[]> {
  const ways = new Map<Gate[], number>();
  for (const { gates } of events) ways.set(gates, (ways.get(gates) ?? 0) + 1);
  const byAppender = new Map<string, Tally[]>();
  for (const [gates, times] of ways) {
    for (const delivery of deliveriesOf({ gates })) {
      const tally = { ...delivery, times };
      addTo(byAppender, tally.appender, tally);
    }
  }
  return byAppender;
}

/** One hand-over of an event to an appender. With `stopped`, the appender dropped it. */
export interface RouteHop {
  from: { logger: LoggerName } | { appender: string };
  appender: string;
  stopped: boolean;
  /** Its threshold or a filter dropped the event, which is no fault. */
  isFiltered: boolean;
  /** What became of the event there. A route that ends before the appender has decided says `held`. */
  fate: Fate;
}
