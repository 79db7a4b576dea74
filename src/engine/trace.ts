import type { Level } from '../catalog/schema';
import type { Notice } from '../config/model';
import type { Range } from '../xml/range';
import type { EntryLog } from './entry-log';
import type { EventList } from './event-list';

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

/**
 * One thing that happened to an event, in order. A logger of null is root. `range` is the XML behind the gate; it is
 * absent for a default, and for a config that a `reload` step brought.
 */
export type Gate = { range?: Range } & (
  | { kind: 'stopped'; cause: 'not-configured' | 'unknown-level' | 'application-dead' }
  | { kind: 'repository'; passed: boolean; threshold: Level }
  | { kind: 'level'; passed: boolean; level: Level; owner: string | null }
  | { kind: 'logger'; logger: string | null; additive: boolean; appenders: number }
  | { kind: 'arrival'; appender: string; from: { logger: string | null } | { appender: string } }
  | { kind: 'threshold'; appender: string; passed: boolean; threshold: Level }
  /** `index` counts the appender's filters in force. One that is not `simulated` is taken as neutral. */
  | { kind: 'filter'; appender: string; index: number; decision: Decision; simulated: boolean }
  | { kind: 'outcome'; appender: string; outcome: Outcome; reason?: string; atShutdown?: boolean }
);

export interface EventTrace {
  /** Its place among all events of the run; output entries refer to it. */
  id: number;
  /** The index of the scenario step that fired it. */
  step: number;
  /** UTC milliseconds. */
  time: number;
  logger: string;
  /** As the scenario names it. */
  levelName: string;
  level: Level | undefined;
  message: string;
  /** The `renderingClass` that would print the event's object, when one does. */
  renderer?: string;
  /** Events that went the same way have the very same list, so what is derived from it can be kept. */
  gates: Gate[];
}

/** Colours are the sixteen of a terminal, in ANSI order: black, red, green, yellow, blue, magenta, cyan, white, bright. */
export interface TextStyle {
  foreground?: number;
  background?: number;
  effects?: ('bold' | 'dim' | 'underline' | 'blink' | 'reverse' | 'hidden' | 'strikethrough')[];
}

/** One write of one appender: an event's text, a header, a mail, a row, a datagram. */
export interface OutputEntry {
  /** The events in it: none for a header or footer, several for a mail. */
  events: number[];
  /** Without ANSI codes. For a row, the command. */
  text: string;
  /** Mail headers, a row's parameters, an entry's type and id, a datagram's address. */
  fields?: [name: string, value: string | null][];
  style?: TextStyle;
  /** The stream, or the full path that the file had at the time. */
  destination?: string;
  /** It happened only because the run ended with a clean shutdown. */
  atShutdown?: boolean;
}

export type Medium = 'console' | 'file' | 'text' | 'mail' | 'rows' | 'entries' | 'messages' | 'forwarding' | 'foreign';

export interface BufferState {
  held: number;
  size: number;
  /** The ids of the events that it holds, oldest first. */
  events: number[];
}

/** All that the appenders of one name did, across reloads and restarts. */
export interface AppenderOutput {
  name: string;
  medium: Medium;
  log: EntryLog;
  /** The whole log, unpacked when first read. Where a run may be long, take a slice of the log instead. */
  readonly entries: OutputEntry[];
  /** What its buffer held when the last step was done, before the closing shutdown. */
  buffer?: BufferState;
}

export interface FileOutput {
  path: string;
  /** In bytes. */
  size: number;
  /** UTC milliseconds. */
  modified: number;
  /** Decoded with the encoding of its last writer, each time it is read. */
  readonly text: string;
  /** The appenders that opened it. */
  appenders: string[];
}

/** Something that an appender did to a file, other than adding to its end. */
export interface FileChange {
  /** UTC milliseconds. */
  time: number;
  appender: string;
  /** `replaced`: another file was renamed onto it. `overwritten`: another writer wrote over part of it. */
  action: 'renamed' | 'deleted' | 'replaced' | 'emptied' | 'overwritten';
  path: string;
  to?: string;
  /** Completes "because …". */
  cause: string;
  /** The lines that are gone with it: how many, and the first few. */
  lost?: { lines: number; sample: string[] };
}

/** A logger as the first reading of the config leaves it. */
export interface LoggerState {
  name: string | null;
  /** Undefined when it inherits. */
  level: Level | undefined;
  effectiveLevel: Level;
  /** The logger whose level is in force. */
  levelOwner: string | null;
  additive: boolean;
  /** The appenders that are attached and were built. */
  appenders: string[];
}

/** What is in force after the last step, whichever reading of the config set it. */
export interface InForce {
  threshold: Level;
  loggers: (Pick<LoggerState, 'name' | 'level' | 'additive'> & { appenders: { name: string; closed: boolean }[] })[];
}

/** The result of `run --json`; docs/formats.md describes it. */
export interface RunResult {
  stdout: string;
  stderr: string;
  trace: string;
  files: Record<string, string | { base64: string }>;
  mail: { appender: string; to: string; from: string; subject: string; body: string }[];
  rows: { appender: string; commandText: string; parameters: Record<string, string | null> }[];
  datagrams: { appender: string; text: string }[];
  sent: { appender: string; text: string }[];
  errors: string[];
}

export interface Simulation {
  events: EventList;
  /** Every appender that was started, in that order. */
  outputs: AppenderOutput[];
  /** The internal log, in order, without dormant notices. `debug` ones appear only under `debug="true"`. */
  notices: Notice[];
  /** The state of any logger, declared or not, after the first reading of the config. */
  loggerState(name: string | null): LoggerState;
  inForce: InForce;
  /** The disk after the closing shutdown. */
  files(): FileOutput[];
  /** In order; empty when the run keeps no traces. */
  fileChanges: FileChange[];
  /** The clock after the last step, in UTC milliseconds. */
  endTime: number;
  result(options?: { withFiles: boolean }): RunResult;
}

export function emptyResult(): RunResult {
  return { stdout: '', stderr: '', trace: '', files: {}, mail: [], rows: [], datagrams: [], sent: [], errors: [] };
}
