import type { Scenario } from '../../engine/scenario';
import { countEvents } from '../../engine/simulate';
import type { Observer } from '../../engine/world';

const FIRST_REPORT = 400;
const INTERVAL = 100;
/** The clock is read once in this many events, since reading it takes as long as playing an event. */
const STRIDE = 8;

let report: ((share: number) => void) | undefined;

export function reportProgressTo(listener: (share: number) => void): void {
  report = listener;
}

/** Says how far a long run has got. One that is stuck inside an event falls silent, which the watchdog notices. */
export function progressOf(scenario: Scenario): Observer {
  const total = countEvents(scenario);
  let due = Date.now() + FIRST_REPORT;
  return {
    event(id) {
      if (id % STRIDE !== 0) return;
      const now = Date.now();
      if (now < due) return;
      due = now + INTERVAL;
      report?.(id / total);
    },
  };
}
