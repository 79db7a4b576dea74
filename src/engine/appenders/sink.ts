import type { LogEvent } from '../event';

/** What one type of appender does with the events that pass its threshold and filters. May throw an AppendFailure. */
export interface Sink {
  /** Why it cannot write just now. It may try to recover first. */
  obstacle?(): string | undefined;
  append(event: LogEvent): void;
  /** Takes a buffer's batch whole. Only log4net 2 does that; log4net 3 appends one by one. */
  appendAll?(events: readonly LogEvent[]): void;
  close?(): void;
  /** The process ends without closing it. */
  crash?(): void;
  buffer?(): { held: number; size: number };
}
