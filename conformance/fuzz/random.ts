import { createHash } from 'node:crypto';

/** Choices that depend on the seed text alone. */
export class Random {
  private drawn = 0;
  private block = Buffer.alloc(0);

  constructor(private readonly seed: string) {}

  private fraction(): number {
    const offset = (this.drawn % 16) * 4;
    if (offset === 0) this.block = createHash('sha512').update(`${this.seed}/${this.drawn}`).digest();
    this.drawn++;
    return this.block.readUInt32LE(offset) / 2 ** 32;
  }

  /** Both ends are included. */
  between(min: number, max: number): number {
    return min + Math.floor(this.fraction() * (max - min + 1));
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)] as T;
  }

  /** One of the choices with this probability, else undefined. */
  maybe<T>(probability: number, choices: readonly T[]): T | undefined {
    return this.chance(probability) ? this.pick(choices) : undefined;
  }

  several<T>(min: number, max: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.between(min, max) }, (_, index) => make(index));
  }
}
