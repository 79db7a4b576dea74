/** The pieces of a compiled pattern. They are classes since V8 inlines the methods of a few, but not closures in a list. */
import type { Level } from '../../catalog/schema';
import { hasSurrogate } from '../escapes';
import type { LogEvent } from '../event';
import type { Print } from './converters';

export interface Piece {
  print(event: LogEvent): string;
}

/** Shared by the pieces of one pattern, which look at their own text: that is far cheaper than looking at the line. */
export interface SurrogateWatch {
  seen: boolean;
}

export class Message implements Piece {
  constructor(private readonly watch: SurrogateWatch) {}

  print(event: LogEvent): string {
    if (event.messageHasSurrogate) this.watch.seen = true;
    return event.message;
  }
}

/** A converter that can print no surrogate, or a literal, unless the pattern itself has one. */
export class Unwatched implements Piece {
  constructor(private readonly converter: Print) {}

  print(event: LogEvent): string {
    return this.converter(event);
  }
}

export function watched(converter: Print, watch: SurrogateWatch): Print {
  return (event) => {
    const text = converter(event);
    watch.seen ||= hasSurrogate(text);
    return text;
  };
}

/** Text that is the same for one level, logger and thread. Events tend to come in series, so it keeps the last. */
export class Steady implements Piece {
  private level: Level | undefined;
  private logger = '';
  private thread: string | undefined;
  private text = '';

  constructor(
    private readonly converter: Print,
    /** Asking for the thread's name keeps it in the event, so only a piece that prints it may ask. */
    private readonly printsThread: boolean,
  ) {}

  print(event: LogEvent): string {
    const { level, logger } = event;
    const thread = this.printsThread ? event.threadName() : undefined;
    if (level !== this.level || logger !== this.logger || thread !== this.thread) {
      this.text = this.converter(event);
      this.level = level;
      this.logger = logger;
      this.thread = thread;
    }
    return this.text;
  }
}
