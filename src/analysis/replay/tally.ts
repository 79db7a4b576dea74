import type { Aside, EventKind, Line, LineList, ReadEvent, Sink, Totals } from './model';

/** Past these, the events of further names are counted together, as if the log did not have the name. */
export const MOST_LOGGERS = 3000;
const MOST_LEVELS = 40;
const SHOWN_LINES = 200;
const SHOWN_CHARACTERS = 300;
/** When the sample grows past this size, every second event is dropped, so it stays evenly spread. */
const MAX_SAMPLE_SIZE = 40;

function addLine(list: LineList, { number, text }: Line, isJoined: boolean): void {
  list.count++;
  if (list.count > SHOWN_LINES) return;
  list.shown.push({
    number,
    text: text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text,
    isJoined,
  });
}

/** Sums a log up in memory that does not grow with it. */
export class Tally implements Sink {
  private readonly byLogger = new Map<string | undefined, Map<string | undefined, EventKind>>();
  private readonly levels = new Set<string | undefined>();
  private readonly misfits: LineList = { count: 0, shown: [] };
  private readonly continued: LineList = { count: 0, shown: [] };
  private readonly counts = { bytes: 0, lines: 0, events: 0, margins: 0, clipped: 0 };
  private sample: ReadEvent[] = [];
  private stride = 1;
  private earliest = Infinity;
  private latest = -Infinity;

  line({ bytes, isClipped }: Line): void {
    this.counts.lines++;
    this.counts.bytes += bytes;
    if (isClipped) this.counts.clipped++;
  }

  aside(kind: Aside, line: Line): void {
    if (kind === 'margin') this.counts.margins++;
    else addLine(kind === 'continued' ? this.continued : this.misfits, line, kind === 'joined');
  }

  event(event: ReadEvent): void {
    const kind = this.kindOf(event);
    kind.events++;
    kind.bytes += event.bytes;
    kind.characters += event.message.length + (event.exception?.length ?? 0);
    if (event.time !== undefined) {
      this.earliest = Math.min(this.earliest, event.time);
      this.latest = Math.max(this.latest, event.time);
    }
    if (this.counts.events % this.stride === 0) this.addToSample(event);
    this.counts.events++;
  }

  private addToSample(event: ReadEvent): void {
    this.sample.push(event);
    if (this.sample.length <= MAX_SAMPLE_SIZE) return;
    this.sample = this.sample.filter((_, index) => index % 2 === 0);
    this.stride *= 2;
  }

  private kindOf(event: ReadEvent): EventKind {
    const { byLogger, levels } = this;
    const logger = byLogger.size < MOST_LOGGERS || byLogger.has(event.logger) ? event.logger : undefined;
    const level = levels.size < MOST_LEVELS || levels.has(event.level) ? event.level : undefined;
    let byLevel = byLogger.get(logger);
    if (!byLevel) {
      byLevel = new Map();
      byLogger.set(logger, byLevel);
    }
    let kind = byLevel.get(level);
    if (!kind) {
      kind = { logger, level, events: 0, bytes: 0, characters: 0 };
      byLevel.set(level, kind);
      levels.add(level);
    }
    return kind;
  }

  totals(): Totals {
    const { counts, sample, misfits, continued } = this;
    const kinds = [...this.byLogger.values()].flatMap((byLevel) => [...byLevel.values()]);
    kinds.sort((a, b) => b.bytes - a.bytes);
    return { ...counts, kinds, span: Math.max(this.latest - this.earliest, 0), sample, misfits, continued };
  }
}
