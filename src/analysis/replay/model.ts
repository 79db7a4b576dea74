export interface Line {
  /** The line's number, counted from 1. */
  number: number;
  /** The text, without its line end. */
  text: string;
  /** The line's size in the file, with its line end. */
  bytes: number;
  /** Whether the line is so long that `text` lacks its middle. */
  isClipped: boolean;
}

/** What a log tells of an event. A field that the layout does not print is absent. */
export interface ReadEvent {
  line: number;
  bytes: number;
  /** UTC milliseconds. */
  time?: number;
  logger?: string;
  /** Whether `logger` may be only the end of the real name. */
  isCut?: boolean;
  /** The level's name, also where the log has its display name. */
  level?: string;
  message: string;
  exception?: string;
  thread?: string;
  ndc?: string;
  properties?: Map<string, string>;
}

/**
 * What a line is when it does not start an event. A `continued` line belongs to the event above. A `joined` line does
 * not fit, but may be more of that event's message, and its bytes are counted there. A `stray` line belongs to no
 * event. A `margin` is a header, a footer or a blank line.
 */
export type Aside = 'continued' | 'joined' | 'stray' | 'margin';

export interface Sink {
  event(event: ReadEvent): void;
  aside(kind: Aside, line: Line): void;
}

export interface LineReader {
  push(line: Line): void;
  /** Ends the event being read. More lines may follow. */
  flush(): void;
}

export interface ShownLine {
  number: number;
  text: string;
  isJoined: boolean;
}

/** Lines of one sort. All of them are counted, and the first few are kept to be shown. */
export interface LineList {
  count: number;
  shown: ShownLine[];
}

/** The events of one logger and level. */
export interface EventKind {
  logger?: string;
  /** Whether `logger` may be only the end of the real name. */
  isCut?: boolean;
  level?: string;
  events: number;
  bytes: number;
  /** The total length of their messages and exceptions. */
  characters: number;
}

export interface Totals {
  bytes: number;
  lines: number;
  events: number;
  kinds: EventKind[];
  /** The time from the earliest event to the latest, in ms. It is 0 when the log has no times. */
  span: number;
  /** A few events, spread evenly over the log. */
  sample: ReadEvent[];
  misfits: LineList;
  continued: LineList;
  /** The number of lines of headers and footers, and of blank lines outside any event. */
  margins: number;
  clipped: number;
}

/** What the user has picked. Whatever is absent is detected. */
export interface Choice {
  /** The appender whose layout reads the log. */
  layoutOf?: string;
  /** A pattern that the user typed. It is used in place of `layoutOf`. */
  pattern?: string;
  codePage?: number;
}

export interface Replay extends Totals {
  /** The pattern that read the log. It is absent for an XML layout. */
  pattern?: string;
  /** Whether the pattern was worked out from the log's lines. */
  isInferred: boolean;
  /** Whether the pattern is one that nearly any line would match. */
  matchesAnything: boolean;
  /** The appender whose layout has read the log. */
  appender?: string;
  /**
   * The appenders whose layouts can read a log, each with the part of the first lines that it fits, from 0 to 1. A
   * layout that nearly any line would match has no `fit`.
   */
  layouts: { appender: string; fit?: number }[];
  encoding: string;
  encodings: { codePage: number; name: string }[];
  /** What the log cannot tell. */
  notes: string[];
}
