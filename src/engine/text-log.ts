/** In characters. V8 gives much larger blocks memory of their own, which is slow to get. */
const BLOCK_LENGTH = 16_000;

export interface GrowingText {
  append(text: string): void;
  readonly isEmpty: boolean;
  toString(): string;
}

/**
 * Text that only grows. It is joined into blocks as it goes, so that the garbage collector can free the small pieces
 * early.
 */
export class TextLog implements GrowingText {
  private readonly blocks: string[] = [];
  private open = '';

  append(text: string): void {
    if (this.open.length < BLOCK_LENGTH || text === '') {
      this.open += text;
      return;
    }
    // V8 keeps the result of `+` as a tree of its pieces, while `join` copies them into one string.
    this.blocks.push([this.open, text].join(''));
    this.open = '';
  }

  get isEmpty(): boolean {
    return this.blocks.length === 0 && this.open === '';
  }

  toString(): string {
    return [...this.blocks, this.open].join('');
  }
}
