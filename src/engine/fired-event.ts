import type { Level } from '../catalog/schema';
import type { EventTrace, Gate } from './trace';
import type { Trails } from './trail';

/** What the events of one step have in common. */
export interface Series extends Pick<EventTrace, 'step' | 'logger' | 'levelName' | 'level' | 'renderer'> {
  /** The id and the time of the first. */
  first: number;
  start: number;
  every: number;
  /** Counting from 1. */
  messageOf(n: number): string;
  trails: Trails;
}

/** Two fields an event, so that a million fit in a tab. The rest are getters, which a spread does not copy. */
export class FiredEvent implements EventTrace {
  constructor(
    readonly id: number,
    private readonly series: Series,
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
    return this.series.trails.gatesOf(this.id);
  }
}
