import type { LogEvent } from '../event';
import type { BufferState } from '../trace';

export interface Bulk {
  /**
   * Rolls if that is due, as an event would. Gives the bytes and the UTC time from which the next roll is due, and the
   * size of the file that was closed last.
   */
  prepare(): { room: number; until: number; closedSize: number };
  /** Adds the bytes of events that come from now until `last`, with no roll between them. */
  write(bytes: number, last: number): void;
}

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
  buffer?(): BufferState;
  /** A file appender's way to take sizes in place of events. */
  bulk?: Bulk;
}

/** The sink of an appender that can never write. */
export function blocked(reason: string): Sink {
  return { obstacle: () => reason, append: () => undefined };
}
