import type { Level } from '../catalog/schema';
import type { LogLevel, ProviderRule } from '../config/provider';
import type { Range } from '../xml/range';

export type Decision = 'accept' | 'deny' | 'neutral';

export type Outcome =
  | 'written'
  /** Passed on to the appenders that this one refers to; their gates follow. */
  | 'forwarded'
  /** Put in a buffer. A later gate says what became of it, unless it still waits there. */
  | 'held'
  /** A lossy buffer threw it away. */
  | 'discarded'
  /** It was in a buffer, or not yet flushed, when the application crashed. */
  | 'lost'
  /** The appender could not write it; `reason` says why. */
  | 'failed'
  /** It reached an appender from another library. */
  | 'not-simulated';

/** The filter of Microsoft.Extensions.Logging, which comes before all of log4net. */
export interface ProviderGate {
  kind: 'provider';
  passed: boolean;
  /** The rules let the event through, but the provider dropped it for having neither a message nor an exception. */
  isEmpty: boolean;
  logLevel: LogLevel;
  /** The rule that decides. Without one, the minimum is Information. */
  rule: ProviderRule | undefined;
  /** The name of the level that log4net gets. */
  arrivesAs: string;
}

/**
 * One thing that happened to an event, in order. A logger of null is root. `range` is the XML behind the gate; it is
 * absent for a default, and for a config that a `reload` step brought.
 */
export type Gate = { range?: Range } & (
  | ProviderGate
  | { kind: 'stopped'; cause: 'not-configured' | 'unknown-level' | 'application-dead' | 'leading-dot' }
  | { kind: 'repository'; passed: boolean; threshold: Level }
  | { kind: 'level'; passed: boolean; level: Level; owner: string | null }
  | { kind: 'logger'; logger: string | null; additive: boolean; appenders: number }
  | { kind: 'arrival'; appender: string; from: { logger: string | null } | { appender: string } }
  | { kind: 'threshold'; appender: string; passed: boolean; threshold: Level }
  /** `index` counts the appender's filters in force. One that is not `simulated` is taken as neutral. */
  | { kind: 'filter'; appender: string; index: number; decision: Decision; simulated: boolean }
  /** With `sends`, the appender hands events to a database, a mail server or a socket, which may still refuse them. */
  | { kind: 'outcome'; appender: string; outcome: Outcome; reason?: string; atShutdown?: boolean; sends?: boolean }
);

export interface EventTrace {
  /** The event's place among all events of the run. Output entries refer to it. */
  id: number;
  /** The index of the scenario step that fired it. */
  step: number;
  /** UTC milliseconds. */
  time: number;
  logger: string;
  /** The level as the scenario names it. `level` is undefined when there is none of that name. */
  levelName: string;
  level: Level | undefined;
  message: string;
  /** The `renderingClass` that would print the event's object, when one does. */
  renderer?: string;
  /** Events that went the same way have the very same list, so what is derived from it can be kept. */
  gates: Gate[];
}
