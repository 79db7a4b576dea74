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
  /** The text without ANSI codes. For a database row, it is the command. */
  text: string;
  /** Mail headers, a row's parameters, an entry's type and id, a datagram's address. */
  fields?: [name: string, value: string | null][];
  style?: TextStyle;
  /** The stream, or the full path that the file had at the time. */
  destination?: string;
  /** It happened only because the run ended with a clean shutdown. */
  atShutdown?: boolean;
}
