import type { Host } from '../config/host';

const LONGEST_CLOCK_CHANGE = 2 * 3_600_000;

/** When the events of a steady stream come. They are numbered from 0, and times are in UTC milliseconds. */
export class EventClock {
  constructor(
    private readonly host: Host,
    private readonly perSecond: number,
  ) {}

  timeOf(event: number): number {
    // The small term keeps a rounding error from putting an event a millisecond early.
    return this.host.start + Math.floor((event * 1000) / this.perSecond + 1e-3);
  }

  /** The number of events that come before a time. */
  eventsBefore(time: number): number {
    // The small term keeps a rounding error from counting an event that comes exactly at this time.
    return Math.ceil(((time - this.host.start) * this.perSecond) / 1000 - 1e-7);
  }

  /** When the clocks go back, a time of day comes twice. This gives the first of the two that is after `now`. */
  firstTimeThatReads(time: number, now: number): number {
    if (time === Infinity) return time;
    const { timeZone } = this.host;
    const offset = timeZone.offsetAt(time - LONGEST_CLOCK_CHANGE);
    const earlier = time - (offset - timeZone.offsetAt(time));
    return earlier < time && earlier > now && timeZone.offsetAt(earlier) === offset ? earlier : time;
  }
}
