import { Column } from './column';
import type { GrowingText } from './text-log';

const PIECES_IN_A_BLOCK = 512;

/**
 * Every text that a traced run writes. A line that goes to a file and to its appender's entries is held once, and in
 * a joined block, which takes half the memory of a string of its own.
 */
export class TextStore {
  private readonly blocks: string[] = [];
  /** Where each piece ends in its block. */
  private readonly ends = new Column<number>();
  private unjoined: string[] = [];
  private end = 0;
  private last: string | undefined;

  /** Stores a text, and returns the number that `get` takes. A repeat of the last text gets the same number. */
  add(text: string): number {
    if (text === this.last) return this.ends.length - 1;
    this.last = text;
    this.end += text.length;
    this.ends.add(this.end);
    this.unjoined.push(text);
    if (this.unjoined.length === PIECES_IN_A_BLOCK) {
      this.blocks.push(this.unjoined.join(''));
      this.unjoined = [];
      this.end = 0;
    }
    return this.ends.length - 1;
  }

  get(piece: number): string {
    const place = piece % PIECES_IN_A_BLOCK;
    const block = this.blocks[(piece - place) / PIECES_IN_A_BLOCK];
    if (block === undefined) return this.unjoined[place] ?? '';
    const start = place === 0 ? 0 : this.ends.get(piece - 1);
    return block.slice(start, this.ends.get(piece));
  }
}

/** A growing text whose pieces live in a TextStore. */
export class StoredText implements GrowingText {
  private readonly pieces = new Column<number>();

  constructor(private readonly store: TextStore) {}

  append(text: string): void {
    this.pieces.add(this.store.add(text));
  }

  get isEmpty(): boolean {
    return this.pieces.length === 0;
  }

  toString(): string {
    return Array.from({ length: this.pieces.length }, (_, index) => this.store.get(this.pieces.get(index) ?? -1)).join(
      '',
    );
  }
}
