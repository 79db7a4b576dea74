export const PIECES_IN_A_BLOCK = 512;

export interface GrowingText {
  append(text: string): void;
  readonly isEmpty: boolean;
  toString(): string;
}

/** Text that only grows. It is joined in blocks, so that the many small pieces die young instead of piling up. */
export class TextLog implements GrowingText {
  private readonly blocks: string[] = [];
  private pieces: string[] = [];

  append(text: string): void {
    if (this.pieces.push(text) < PIECES_IN_A_BLOCK) return;
    this.blocks.push(this.pieces.join(''));
    this.pieces = [];
  }

  get isEmpty(): boolean {
    return this.blocks.length === 0 && this.pieces.length === 0;
  }

  toString(): string {
    return [...this.blocks, ...this.pieces].join('');
  }
}
