const BITS = 12;
const CHUNK = 1 << BITS;

/** A list that grows in chunks. An array of a million is copied as it grows, and the copies linger in memory. */
export class Column<Value> {
  private readonly chunks: Value[][] = [];
  length = 0;

  /** Returns the value's index. */
  add(value: Value): number {
    if (this.length % CHUNK === 0) this.chunks.push([]);
    this.set(this.length, value);
    return this.length++;
  }

  get(index: number): Value | undefined {
    return this.chunks[index >> BITS]?.[index % CHUNK];
  }

  set(index: number, value: Value): void {
    const chunk = this.chunks[index >> BITS];
    if (chunk) chunk[index % CHUNK] = value;
  }

  findIndex(isIt: (value: Value) => boolean): number {
    for (const [number, chunk] of this.chunks.entries()) {
      const place = chunk.findIndex(isIt);
      if (place >= 0) return number * CHUNK + place;
    }
    return -1;
  }
}
