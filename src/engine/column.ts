const BITS = 12;
const CHUNK = 1 << BITS;

/** A full chunk that repeats one value, or with a `stride` counts on from a number. */
interface Regular<Value> {
  first: Value;
  stride: number;
}

function valueIn<Value>({ first, stride }: Regular<Value>, place: number): Value {
  return typeof first === 'number' ? ((first + stride * place) as Value) : first;
}

function compacted<Value>(values: Value[]): Value[] | Regular<Value> {
  const [first, second] = values as [Value, Value];
  const regular = { first, stride: typeof first === 'number' && typeof second === 'number' ? second - first : 0 };
  return values.every((value, place) => value === valueIn(regular, place)) ? regular : values;
}

function valuesOf<Value>(chunk: Value[] | Regular<Value>): Value[] {
  return Array.isArray(chunk) ? chunk : Array.from({ length: CHUNK }, (_, place) => valueIn(chunk, place));
}

/**
 * A list that grows in chunks. An array of a million is copied as it grows, and the copies linger in memory. A long
 * series of events fills most chunks regularly, and those take no room.
 */
export class Column<Value> {
  private readonly chunks: (Value[] | Regular<Value>)[] = [];
  private open: Value[] = [];
  length = 0;

  /** Returns the value's index. */
  add(value: Value): number {
    if (this.open.length === CHUNK) {
      this.chunks.push(compacted(this.open));
      this.open = [];
    }
    this.open.push(value);
    return this.length++;
  }

  get(index: number): Value | undefined {
    if (index < 0 || index >= this.length) return undefined;
    const chunk = this.chunks[index >> BITS] ?? this.open;
    return Array.isArray(chunk) ? chunk[index % CHUNK] : valueIn(chunk, index % CHUNK);
  }

  /** For an index that `add` has given. */
  set(index: number, value: Value): void {
    const closed = this.chunks[index >> BITS];
    const values = closed ? (this.chunks[index >> BITS] = valuesOf(closed)) : this.open;
    values[index % CHUNK] = value;
  }

  findIndex(isIt: (value: Value) => boolean): number {
    for (let index = 0; index < this.length; index++) if (isIt(this.get(index) as Value)) return index;
    return -1;
  }
}
