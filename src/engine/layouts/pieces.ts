/**
 * A compiled pattern is a list of pieces. They are classes because V8 can inline the methods of a few classes, which it
 * cannot do for a list of closures.
 */
import type { Level } from '../../catalog/schema';
import { hasSurrogate } from '../escapes';
import type { LogEvent } from '../event';
import type { Print } from './converters';

export interface Piece {
  print(event: LogEvent): string;
}

/**
 * Notes whether a pattern has ever printed a surrogate; until then its lines need no escaping. Each piece checks its
 * own text, which is far cheaper than checking every whole line.
 */
export interface SurrogateWatch {
  seen: boolean;
}

export class MessagePiece implements Piece {
  constructor(private readonly watch: SurrogateWatch) {}

  print(event: LogEvent): string {
    if (event.messageHasSurrogate) this.watch.seen = true;
    return event.message;
  }
}

/** Runs a converter for each event. Wrap the converter in `watched` unless it can never print a surrogate. */
export class ConverterPiece implements Piece {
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
export class CachedPiece implements Piece {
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
