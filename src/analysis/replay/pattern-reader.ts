import type { Host } from '../../config/host';
import { isFrame, startsException } from './exceptions';
import { createMatcher, type Match, type Matcher } from './matcher';
import type { Line, LineReader, ReadEvent, Sink } from './model';
import { eventMaker } from './pattern-events';
import { LINE_END, type Piece } from './pieces';

/** The lines that a message may take when more of the pattern follows it. */
const LOOKAHEAD = 500;
/** After this many lines that do not fit, the rest are no longer taken for the message above. */
const MOST_JOINED = 200;
const LONGEST_TEXT = 65_536;
/**
 * A line that starts with a date or a time is more likely a damaged event, or another layout's, than a part of a
 * message.
 */
const STARTS_WITH_DATE = /^\W?(?:\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d\d?:\d\d:\d\d)/;

const linesIn = (pieces: readonly Piece[]): number => pieces.filter((piece) => piece === LINE_END).length + 1;
const hasDateOrLevel = (pieces: readonly Piece[]): boolean =>
  pieces.some(({ kind }) => kind === 'shaped' || kind === 'level');

/** Leaves out the line ends around an event and an exception at its end, which are read as the lines between events. */
function coreOf(pieces: readonly Piece[]): Piece[] {
  const firstContent = pieces.findIndex((piece) => piece !== LINE_END);
  const core = pieces.slice(Math.max(firstContent, 0));
  const endsLoosely = (): boolean =>
    core.at(-1) === LINE_END ||
    (core.at(-1)?.role === 'exception' && (core.at(-2) === LINE_END || core.at(-2)?.role === 'message'));
  while (endsLoosely()) core.pop();
  return core;
}

/** Takes off the spaces behind a pattern's last line end. They are printed at the start of the next line. */
function splitIndent(pieces: readonly Piece[]): { pieces: readonly Piece[]; indent: string } {
  const at = pieces.lastIndexOf(LINE_END) + 1;
  const [first, ...rest] = pieces.slice(at);
  const isIndent = at > 0 && first?.kind === 'literal' && first.text.trim() === '';
  return isIndent && rest.every(({ role }) => role === 'exception')
    ? { pieces: pieces.slice(0, at), indent: first.text }
    : { pieces, indent: '' };
}

interface OpenEvent {
  event: ReadEvent;
  /** Blank lines that are not yet known to be inside its text. */
  blanks: Line[];
  joined: number;
  hasStack: boolean;
}

/** Reads the events of a log that a pattern wrote. Lines that do not start an event continue the one above. */
export class PatternReader implements LineReader {
  private readonly queue: Line[] = [];
  private open: OpenEvent | undefined;
  private readonly whole: Matcher;
  /** Matches what comes before the message, if that is enough to tell where an event starts. */
  private readonly head: Matcher | undefined;
  /** The number of lines that an event takes when its message has only one. */
  private readonly span: number;
  /** The blank lines that the pattern itself puts between events. */
  private readonly gap: number;
  private readonly indent: string;
  private readonly hasDateOrLevel: boolean;
  private readonly makeEvent: ReturnType<typeof eventMaker>;

  constructor(
    pattern: readonly Piece[],
    host: Host,
    private readonly sink: Sink,
  ) {
    const { pieces, indent } = splitIndent(pattern);
    this.indent = indent;
    const core = coreOf(pieces);
    const body = core.findIndex((piece) => piece.kind === 'free' && piece.spansLines);
    const head = core.slice(0, Math.max(body, 0));
    this.whole = createMatcher(core);
    this.head = hasDateOrLevel(head) && body < core.length - 1 ? createMatcher(head, true) : undefined;
    this.span = linesIn(core);
    this.gap = Math.max(linesIn(pieces) - this.span - 1, 0);
    this.hasDateOrLevel = hasDateOrLevel(core);
    this.makeEvent = eventMaker(core, host);
  }

  push(line: Line): void {
    const isIndented = this.indent !== '' && line.text.startsWith(this.indent) && !isFrame(line.text);
    this.queue.push(isIndented ? { ...line, text: line.text.slice(this.indent.length) } : line);
    if (this.queue.length >= 2 * LOOKAHEAD) this.drain(LOOKAHEAD);
  }

  flush(): void {
    this.drain(0);
    this.close();
  }

  /** Reads the queued lines, but for the last `kept`, which an event may need to look ahead to. */
  private drain(kept: number): void {
    let at = 0;
    while (at < this.queue.length - kept) {
      const line = this.queue[at];
      if (!line) break;
      at += this.read(line, at);
    }
    this.queue.splice(0, at);
  }

  private textAt(at: number, count: number): string {
    if (count === 1) return this.queue[at]?.text ?? '';
    return this.queue
      .slice(at, at + count)
      .map(({ text }) => text)
      .join('\n');
  }

  /**
   * Matches an event whose message has several lines, with more of the pattern after it. The event must end before the
   * next one starts.
   */
  private matchLonger(at: number): (Match & { count: number }) | undefined {
    const { head, span, queue } = this;
    if (!head?.(this.textAt(at, span))) return undefined;
    let count = 1;
    while (count < LOOKAHEAD && at + count < queue.length && !head(this.textAt(at + count, span))) count++;
    const text = this.textAt(at, count);
    const match = this.whole(text);
    return match && { ...match, count: text.slice(0, match.end).split('\n').length };
  }

  /** Reads the line at `at` in the queue, and returns the number of lines that it has used. */
  private read(line: Line, at: number): number {
    // A pattern with neither a date nor a level may fit the lines of an exception too.
    const isException = !this.hasDateOrLevel && this.open && (startsException(line.text) || isFrame(line.text));
    const isGap = line.text === '' && (this.open?.blanks.length ?? 0) < this.gap;
    const usual = isException || isGap ? undefined : this.whole(this.textAt(at, this.span));
    const longer = usual ? undefined : this.matchLonger(at);
    const match = usual ?? longer;
    if (!match) {
      this.follow(line);
      return 1;
    }
    this.close();
    const event = this.makeEvent(match.values, line);
    const lines = this.queue.slice(at, at + (longer?.count ?? this.span));
    for (const { bytes } of lines) event.bytes += bytes;
    if (longer) for (const more of lines.slice(this.span)) this.sink.aside('continued', more);
    this.open = { event, blanks: [], joined: 0, hasStack: false };
    return lines.length;
  }

  /** Handles a line that starts no event: it adds the line to the open event, or reports it as a stray. */
  private follow(line: Line): void {
    const { open, sink } = this;
    const { text } = line;
    if (!open) return sink.aside(text.trim() === '' ? 'margin' : 'stray', line);
    const { event, blanks } = open;
    if (text === '') {
      event.bytes += line.bytes;
      if (blanks.length < MOST_JOINED) blanks.push(line);
      else sink.aside('continued', line);
      return;
    }
    const frame = isFrame(text);
    const isException = frame || startsException(text) || (event.exception !== undefined && !open.hasStack);
    const fits = (isException || /^\s/.test(text)) && !STARTS_WITH_DATE.test(text);
    // Nothing follows the stack of an exception, so what does is not this event's.
    if (!fits && (STARTS_WITH_DATE.test(text) || open.hasStack || open.joined >= MOST_JOINED)) {
      this.close();
      return sink.aside('stray', line);
    }
    if (!fits) open.joined++;
    const added = '\n'.repeat(blanks.length + 1) + text;
    for (const blank of blanks.splice(0)) sink.aside('continued', blank);
    sink.aside(fits ? 'continued' : 'joined', line);
    event.bytes += line.bytes;
    open.hasStack ||= frame;
    if (event.exception !== undefined) event.exception += event.exception.length < LONGEST_TEXT ? added : '';
    else if (isException) event.exception = text;
    else if (event.message.length < LONGEST_TEXT) event.message += added;
  }

  private close(): void {
    if (!this.open) return;
    for (const blank of this.open.blanks.slice(this.gap)) this.sink.aside('continued', blank);
    this.sink.event(this.open.event);
    this.open = undefined;
  }
}
