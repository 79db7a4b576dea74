import type { LineDecoder } from './encoding';
import type { Line } from './model';

/** The bytes kept from the start and from the end of a longer line. Both are whole code units in any encoding. */
const KEPT_START = 28 * 1024;
const KEPT_END = 4 * 1024;
const WIDEST_UNIT = 4;
const LF = 0x0a;
const CR = 0x0d;

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

/** Cuts chunks into lines at LF, CRLF or CR. It works on bytes, so each line's size is exact. */
export class LineSplitter {
  private rest: Uint8Array = new Uint8Array();
  /** Bytes already cut from the middle of the unfinished line. */
  private skipped = 0;
  private number = 0;

  constructor(
    private readonly decoder: LineDecoder,
    private readonly take: (line: Line) => void,
  ) {}

  push(chunk: Uint8Array): void {
    this.split(joined(this.rest, chunk), false);
  }

  end(): void {
    this.split(this.rest, true);
    if (this.rest.length > 0) this.emit(this.rest, 0, false);
  }

  private split(bytes: Uint8Array, isLast: boolean): void {
    const { unit, isBigEndian } = this.decoder;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const wideAt = (at: number): number =>
      unit === 2 ? view.getUint16(at, !isBigEndian) : view.getUint32(at, !isBigEndian);
    const last = bytes.length - unit;
    let start = 0;
    // The code units of the line are ORed together, which tells cheaply whether it is all ASCII.
    let bits = 0;
    for (let at = 0; at <= last; at += unit) {
      const code = unit === 1 ? (bytes[at] ?? 0) : wideAt(at);
      bits |= code;
      if (code !== LF && code !== CR) continue;
      const next = at + unit;
      // The LF that belongs to this CR may be in the next chunk.
      if (code === CR && next > last && !isLast) break;
      const isCrLf = code === CR && next <= last && (unit === 1 ? bytes[next] : wideAt(next)) === LF;
      this.emit(bytes.subarray(start, at), isCrLf ? 2 * unit : unit, bits < 0x80);
      if (isCrLf) at = next;
      start = at + unit;
      bits = 0;
    }
    this.rest = this.clip(bytes.subarray(start));
  }

  private clip(bytes: Uint8Array): Uint8Array {
    const excess = Math.floor((bytes.length - KEPT_START - KEPT_END) / WIDEST_UNIT) * WIDEST_UNIT;
    if (excess <= 0) return bytes;
    this.skipped += excess;
    return joined(bytes.subarray(0, KEPT_START), bytes.subarray(KEPT_START + excess));
  }

  private emit(whole: Uint8Array, ending: number, isAscii: boolean): void {
    const kept = this.clip(whole);
    const isClipped = this.skipped > 0;
    const bytes = kept.length + this.skipped + ending;
    this.skipped = 0;
    this.number++;
    this.take({ number: this.number, text: this.decoder.decode(kept, isAscii, isClipped), bytes, isClipped });
  }
}
