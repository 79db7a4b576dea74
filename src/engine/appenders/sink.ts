import type { FileData } from '../disk/file-data';
import type { LogEvent } from '../event';
import type { BufferState } from '../trace';

/** Lets a forecast feed a file appender with sizes in place of events. */
export interface Bulk {
  /**
   * Rolls if that is due, as an event would. The next roll is due after `room` more bytes, or at the UTC time `until`.
   * `closedSize` is the size of the file that was closed last.
   */
  prepare(): { room: number; until: number; closedSize: number };
  /** When the period would end that a roll begins at this time. Both times are in UTC. */
  endOfPeriod(time: number): number;
  /**
   * Adds the bytes of events that come from now until `last`, with no roll between them. Gives the file that took them,
   * or undefined when they are lost.
   */
  write(bytes: number, last: number): FileData | undefined;
  /**
   * Starts the closed appender as a new process would, with this `file` and its other settings as they were. That is
   * much quicker than building it anew, which the caller must do if this returns false.
   */
  restart(file: string): boolean;
}

/** What one type of appender does with the events that pass its threshold and filters. May throw an AppendFailure. */
export interface Sink {
  /** Says why it cannot write just now, after trying to recover, or gives undefined when it can. */
  obstacle?(): string | undefined;
  append(event: LogEvent): void;
  /** Takes a buffer's batch whole. It is called only in releases with the behaviour `appendsBatchesWhole`. */
  appendAll?(events: readonly LogEvent[]): void;
  close?(): void;
  /** Called when the process ends without closing the appender. */
  crash?(): void;
  buffer?(): BufferState;
  /** Only file appenders have this. */
  bulk?: Bulk;
}

/** The sink of an appender that can never write. */
export function blocked(reason: string): Sink {
  return { obstacle: () => reason, append: () => undefined };
}
