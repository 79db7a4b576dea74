import { UTF8_WITHOUT_BOM, type TextEncoding } from '../../dotnet/encodings';
import type { GrowingText } from '../text-log';
import { Extents } from './ledger';

const NO_BYTES = new Uint8Array();

/** The content of one file, whatever name it has. Appended text is encoded only when the bytes are asked for. */
export class FileData {
  size = 0;
  /** The encoding that the last writer used. */
  encoding: TextEncoding = UTF8_WITHOUT_BOM;
  readonly appenders = new Set<string>();
  /** How many handles have it open, and how many of those do not share it. */
  writers = 0;
  exclusiveWriters = 0;
  /** It stays empty when the run keeps no traces. */
  readonly extents = new Extents();
  private stored = NO_BYTES;
  private storedSize = 0;
  private appended: GrowingText;

  /** When the file was made or last emptied, in UTC milliseconds. */
  started: number;
  /** When it was last written to, in UTC milliseconds. */
  modified: number;

  /** With `sizesOnly`, the file keeps its size and none of its content. */
  constructor(
    now: number,
    private readonly newText: () => GrowingText,
    private readonly sizesOnly = false,
  ) {
    this.started = now;
    this.modified = now;
    this.appended = newText();
  }

  /** Writes text at a position, and returns the number of bytes that it took. */
  writeText(position: number, text: string, encoding: TextEncoding): number {
    const count = encoding.byteCount(text);
    if (this.sizesOnly) {
      this.size += count;
    } else if (position !== this.size || encoding !== this.encoding) {
      this.writeBytes(position, encoding.encode(text), encoding);
    } else {
      this.appended.append(text);
      this.size += count;
    }
    return count;
  }

  /** A position past the end leaves a gap of zeros, as on a real disk. */
  writeBytes(position: number, bytes: Uint8Array, encoding: TextEncoding): void {
    if (this.sizesOnly) {
      this.size += bytes.length;
      return;
    }
    this.encodeAppended();
    this.store(position, bytes);
    this.encoding = encoding;
    this.size = this.storedSize;
  }

  truncate(now: number): void {
    this.started = now;
    this.modified = now;
    this.stored = NO_BYTES;
    this.appended = this.newText();
    this.size = 0;
    this.storedSize = 0;
  }

  bytes(): Uint8Array {
    this.encodeAppended();
    return this.stored.subarray(0, this.storedSize);
  }

  private encodeAppended(): void {
    if (this.appended.isEmpty) return;
    this.store(this.storedSize, this.encoding.encode(this.appended.toString()));
    this.appended = this.newText();
  }

  private store(position: number, bytes: Uint8Array): void {
    const end = position + bytes.length;
    if (end > this.stored.length) {
      const grown = new Uint8Array(Math.max(end, this.stored.length * 2));
      grown.set(this.stored);
      this.stored = grown;
    }
    this.stored.set(bytes, position);
    this.storedSize = Math.max(this.storedSize, end);
  }
}
