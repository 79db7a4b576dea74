export interface Line {
  /** From 1. */
  number: number;
  /** Without its line end. */
  text: string;
  /** In the file, with its line end. */
  bytes: number;
  /** It is so long that `text` lacks its middle. */
  isClipped: boolean;
}

/** What a log tells of an event. A field that the layout does not print is absent. */
export interface ReadEvent {
  line: number;
  bytes: number;
  /** UTC milliseconds. */
  time?: number;
  logger?: string;
  /** The level's name, also where the log has its display name. */
  level?: string;
  message: string;
  exception?: string;
  thread?: string;
  ndc?: string;
  properties?: Map<string, string>;
}

/**
 * What a line is when it does not start an event. `joined` does not fit, but may be more of the message above it, and
 * its bytes are counted there. A `stray` line belongs to no event.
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

/** All are counted, and the first are shown. */
export interface LineList {
  count: number;
  shown: ShownLine[];
}

/** The events of one logger and level. */
export interface Kind {
  logger?: string;
  level?: string;
  events: number;
  bytes: number;
  /** Of messages and exceptions. */
  characters: number;
}

export interface Totals {
  bytes: number;
  lines: number;
  events: number;
  kinds: Kind[];
  /** From the earliest event to the latest, in ms; 0 when the log has no times. */
  span: number;
  /** Spread evenly over the log. */
  sample: ReadEvent[];
  misfits: LineList;
  continued: LineList;
  /** Lines of headers and footers, and blank ones outside any event. */
  margins: number;
  clipped: number;
}

/** What the user has picked. Whatever is absent is detected. */
export interface Choice {
  /** The appender whose layout reads the log. */
  layoutOf?: string;
  /** Wins over `layoutOf`. */
  pattern?: string;
  codePage?: number;
}

export interface Replay extends Totals {
  /** Absent for XML. */
  pattern?: string;
  /** The appender whose layout has read the log. */
  appender?: string;
  /** The appenders whose layouts can read a log, each with the part of the first lines that it fits, from 0 to 1. */
  layouts: { appender: string; fit: number }[];
  encoding: string;
  encodings: { codePage: number; name: string }[];
  /** What the log cannot tell. */
  notes: string[];
}
