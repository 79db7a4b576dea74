import type { Level } from '../catalog/schema';
import { lastIndexAtMost } from '../xml/sorted';
import type { EventTrace, Gate } from './gate';
import type { Trails } from './trail';

/** What the events of one step have in common. */
export interface Series extends Pick<EventTrace, 'step' | 'logger' | 'levelName' | 'level' | 'renderer'> {
  /** The id of the first event. */
  first: number;
  /** The time of the first event, in UTC milliseconds. */
  start: number;
  count: number;
  /** The milliseconds from one event to the next. */
  every: number;
  /** The message of the nth event, counting from 1. */
  messageOf(n: number): string;
}

/** One event of a series. All its fields but the id are getters, which a spread does not copy. */
class FiredEvent implements EventTrace {
  constructor(
    readonly id: number,
    private readonly series: Series,
    private readonly trails: Trails,
  ) {}

  get step(): number {
    return this.series.step;
  }

  get time(): number {
    return this.series.start + (this.id - this.series.first) * this.series.every;
  }

  get logger(): string {
    return this.series.logger;
  }

  get levelName(): string {
    return this.series.levelName;
  }

  get level(): Level | undefined {
    return this.series.level;
  }

  get message(): string {
    return this.series.messageOf(this.id - this.series.first + 1);
  }

  get renderer(): string | undefined {
    return this.series.renderer;
  }

  get gates(): Gate[] {
    return this.trails.gatesOf(this.id);
  }
}

/** The events of a run. Each is made when it is asked for, so that a million take no room. */
export class EventList implements Iterable<EventTrace> {
  /** There is one series for each step that fired any events. */
  readonly series: Series[] = [];
  length = 0;

  constructor(private readonly trails: Trails) {}

  add(series: Series): void {
    if (series.count > 0) this.series.push(series);
    this.length += series.count;
  }

  get(id: number): EventTrace | undefined {
    const series = this.series[lastIndexAtMost(this.series, id, ({ first }) => first)];
    return series && id >= 0 && id < this.length ? new FiredEvent(id, series, this.trails) : undefined;
  }

  /** The events from the id `start` to the last. */
  *from(start: number): Generator<EventTrace> {
    for (const series of this.series)
      for (let id = Math.max(series.first, start); id < series.first + series.count; id++)
        yield new FiredEvent(id, series, this.trails);
  }

  [Symbol.iterator](): Iterator<EventTrace> {
    return this.from(0);
  }
}
