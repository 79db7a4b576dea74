/** In characters. V8 gives much larger blocks memory of their own, which is slow to get. */
const BLOCK = 16_000;

export interface GrowingText {
  append(text: string): void;
  readonly isEmpty: boolean;
  toString(): string;
}

/** Text that only grows. It is joined in blocks, so that the many small pieces die young instead of piling up. */
export class TextLog implements GrowingText {
  private readonly blocks: string[] = [];
  private open = '';

  append(text: string): void {
    if (this.open.length < BLOCK || text === '') return void (this.open += text);
    // A sum stays a tree of its pieces; a join is a copy.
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
