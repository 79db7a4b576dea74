import type { TextEncoding } from '../../dotnet/encodings';

/** Why text that an appender wrote is in no file when the run ends. */
export interface Loss {
  /** With `unflushed`, the text never left the writer's buffers. The others are the actions of a FileChange. */
  action: 'deleted' | 'replaced' | 'emptied' | 'overwritten' | 'unflushed';
  /** What happened, as a sentence without its full stop. */
  cause: string;
  /** Some of the text is still there. */
  isPartial?: boolean;
}

/** Keeps what became of the text that an appender wrote between opening a file and closing it. Offsets are in bytes. */
export class Ledger {
  private readonly losses: { start: number; end: number; loss: Loss }[] = [];

  constructor(
    readonly appender: string,
    readonly encoding: TextEncoding,
    /** No earlier entry of the appender's log was written through this opening. */
    readonly firstEntry: number,
  ) {}

  get hasLosses(): boolean {
    return this.losses.length > 0;
  }

  lose(start: number, end: number, loss: Loss): void {
    const last = this.losses.at(-1);
    if (last?.end === start && last.loss.cause === loss.cause) last.end = end;
    else if (start < end) this.losses.push({ start, end, loss });
  }

  /** The first loss that took any of these bytes. */
  lossOf(start: number, end: number): Loss | undefined {
    const hits = this.losses.filter((lost) => Math.max(lost.start, start) < Math.min(lost.end, end));
    const bytes = hits.reduce((sum, lost) => sum + Math.min(lost.end, end) - Math.max(lost.start, start), 0);
    const loss = hits[0]?.loss;
    return loss && bytes < end - start ? { ...loss, isPartial: true } : loss;
  }
}

/** The bytes of a file from `start` to before `end`. Adding `shift` to a position gives the offset in the ledger. */
interface Extent {
  start: number;
  end: number;
  ledger: Ledger;
  shift: number;
}

/** Knows who wrote each byte of one file, and tells their ledgers when bytes are lost. */
export class Extents {
  /** They are in the order of the file, and do not overlap. */
  private readonly all: Extent[] = [];
  /** Linux lets a writer go on with a deleted file, and all that it writes there is lost too. */
  private deletion: Loss | undefined;

  /** Records that the ledger's bytes from `offset` on were put at `start`, in place of whatever was there. */
  write(ledger: Ledger, offset: number, start: number, count: number): void {
    if (this.deletion) return ledger.lose(offset, offset + count, this.deletion);
    const { all } = this;
    const end = start + count;
    const shift = offset - start;
    const index = start < (all.at(-1)?.end ?? 0) ? this.overwrite(start, end, ledger.appender) : all.length;
    const before = index > 0 ? all[index - 1] : undefined;
    if (before?.ledger === ledger && before.shift === shift && before.end === start) before.end = end;
    else all.splice(index, 0, { start, end, ledger, shift });
  }

  /** Cuts a range out of the extents, and returns the index of the gap. */
  private overwrite(start: number, end: number, appender: string): number {
    const { all } = this;
    const loss: Loss = { action: 'overwritten', cause: `${appender} wrote over it, because both have the file open` };
    const first = all.findLastIndex((extent) => extent.end <= start) + 1;
    const hit = all.slice(first, all.findLastIndex((extent) => extent.start < end) + 1);
    for (const { ledger, shift, ...extent } of hit)
      ledger.lose(Math.max(extent.start, start) + shift, Math.min(extent.end, end) + shift, loss);
    const head = hit.filter((extent) => extent.start < start).map((extent) => ({ ...extent, end: start }));
    const tail = hit.filter((extent) => extent.end > end).map((extent) => ({ ...extent, start: end }));
    all.splice(first, hit.length, ...head, ...tail);
    return first + head.length;
  }

  loseAll(loss: Loss): void {
    for (const { start, end, ledger, shift } of this.all.splice(0)) ledger.lose(start + shift, end + shift, loss);
    if (loss.action !== 'emptied') this.deletion = loss;
  }
}
