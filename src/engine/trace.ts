import type { Level } from '../catalog/schema';
import type { Notice } from '../config/model';
import type { EntryLog } from './entry-log';
import type { EventList } from './event-list';
import type { OutputEntry } from './output-entry';

export type { Decision, EventTrace, Gate, Outcome } from './gate';
export type { StoredEntry } from './entry-log';
export type { OutputEntry, TextStyle } from './output-entry';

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

/** Something that an appender did or tried to do to a file, other than adding to its end. */
export interface FileChange {
  /** UTC milliseconds. */
  time: number;
  appender: string;
  /** `replaced`: another file was renamed onto it. `overwritten`: another writer wrote over part of it. */
  action: 'renamed' | 'deleted' | 'replaced' | 'emptied' | 'overwritten' | 'not-renamed' | 'not-deleted';
  path: string;
  to?: string;
  /** Why it happened, in words that complete "because …". */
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
  /** What happened to files, in order. It is empty when the run keeps no traces. */
  fileChanges: FileChange[];
  /** The `hold` and `letGo` steps that changed nothing, by their index, each with the reason. */
  idleSteps: ReadonlyMap<number, string>;
  /** The clock after the last step, in UTC milliseconds. */
  endTime: number;
  result(options?: { withFiles: boolean }): RunResult;
}

export function emptyResult(): RunResult {
  return { stdout: '', stderr: '', trace: '', files: {}, mail: [], rows: [], datagrams: [], sent: [], errors: [] };
}
