import type { TextEncoding } from '../../dotnet/encodings';
import type { Disk, Handle } from './disk';
import type { Ledger } from './ledger';

/** The default size of a StreamWriter's buffer, in characters. */
const TEXT_BUFFER = 1024;
/** The default size of a FileStream's buffer, in bytes. */
const BYTE_BUFFER = 4096;

/**
 * .NET's two buffers between an appender and its file, one of characters and one of bytes. What is still in them at a
 * crash is lost, and a file changes only when they spill.
 */
export class FileWriter {
  private text = '';
  private bytes: number[] = [];
  private preamble: Uint8Array | undefined;
  /** How many bytes of text have reached the file. It starts below zero by the byte-order mark, which is no text. */
  delivered = 0;

  constructor(
    private readonly disk: Disk,
    private readonly encoding: TextEncoding,
    startsFile: boolean,
    /** A run without traces has none. */
    private readonly ledger?: Ledger,
  ) {
    if (startsFile && encoding.preamble.length > 0) this.preamble = encoding.preamble;
    this.delivered = -(this.preamble?.length ?? 0);
  }

  /** With `flush`, everything reaches the file at once. */
  write(handle: Handle, text: string, flush: boolean): void {
    this.text += text;
    if (flush) return this.flush(handle);
    while (this.text.length > TEXT_BUFFER) {
      const splitsPair = (this.text.codePointAt(TEXT_BUFFER - 1) ?? 0) > 0xffff;
      const end = splitsPair ? TEXT_BUFFER - 1 : TEXT_BUFFER;
      this.bufferPreamble();
      this.bytes.push(...this.encoding.encode(this.text.slice(0, end)));
      this.text = this.text.slice(end);
      while (this.bytes.length > BYTE_BUFFER) this.spill(handle, BYTE_BUFFER);
    }
  }

  flush(handle: Handle): void {
    this.bufferPreamble();
    this.spill(handle);
    if (this.text === '') return;
    if (handle.position < handle.data.size) this.noteOverlap(handle, this.encoding.byteCount(this.text));
    this.advance(handle, handle.data.writeText(handle.position, this.text, this.encoding));
    this.text = '';
  }

  /** Empties the byte buffer alone, as closing or moving the file's stream does. */
  spill(handle: Handle, count = this.bytes.length): void {
    if (count === 0) return;
    if (handle.position < handle.data.size) this.noteOverlap(handle, count);
    handle.data.writeBytes(handle.position, Uint8Array.from(this.bytes.splice(0, count)), this.encoding);
    this.advance(handle, count);
  }

  /** Records that what is still in the buffers never reaches the file. */
  abandon(cause: string): void {
    if (this.text !== '' || this.bytes.length > 0)
      this.ledger?.lose(this.delivered, Infinity, { action: 'unflushed', cause });
  }

  /** Two writers that each keep their own place in one file write over each other. */
  private noteOverlap({ path, data, position }: Handle, count: number): void {
    if (this.ledger) this.disk.journal?.overwritten(this.ledger.appender, path, data, position, count);
  }

  private bufferPreamble(): void {
    if (this.preamble) this.bytes.push(...this.preamble);
    this.preamble = undefined;
  }

  private advance(handle: Handle, count: number): void {
    if (this.ledger) handle.data.extents.write(this.ledger, this.delivered, handle.position, count);
    handle.position += count;
    handle.data.modified = this.disk.now();
    this.delivered += count;
  }
}
