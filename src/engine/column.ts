const CHUNK_BITS = 12;
const CHUNK_SIZE = 1 << CHUNK_BITS;

/**
 * Stands for a full chunk whose values are all the same, or are numbers that rise from `first` in steps of `stride`.
 */
interface Progression<Value> {
  first: Value;
  stride: number;
}

function valueIn<Value>({ first, stride }: Progression<Value>, place: number): Value {
  return typeof first === 'number' ? ((first + stride * place) as Value) : first;
}

function compacted<Value>(values: Value[]): Value[] | Progression<Value> {
  const [first, second] = values as [Value, Value];
  const progression = { first, stride: typeof first === 'number' && typeof second === 'number' ? second - first : 0 };
  return values.every((value, place) => value === valueIn(progression, place)) ? progression : values;
}

function valuesOf<Value>(chunk: Value[] | Progression<Value>): Value[] {
  return Array.isArray(chunk) ? chunk : Array.from({ length: CHUNK_SIZE }, (_, place) => valueIn(chunk, place));
}

/**
 * A long list that grows in chunks. A plain array of a million values is copied as it grows, and the copies linger in
 * memory. A long series of events also fills most chunks with a progression, which takes almost no room.
 */
export class Column<Value> {
  private readonly chunks: (Value[] | Progression<Value>)[] = [];
  private open: Value[] = [];
  length = 0;

  /** Returns the value's index. */
  add(value: Value): number {
    if (this.open.length === CHUNK_SIZE) {
      this.chunks.push(compacted(this.open));
      this.open = [];
    }
    this.open.push(value);
    return this.length++;
  }

  get(index: number): Value | undefined {
    if (index < 0 || index >= this.length) return undefined;
    const chunk = this.chunks[index >> CHUNK_BITS] ?? this.open;
    return Array.isArray(chunk) ? chunk[index % CHUNK_SIZE] : valueIn(chunk, index % CHUNK_SIZE);
  }

  /** Replaces the value at an index that `add` has returned. */
  set(index: number, value: Value): void {
    const closed = this.chunks[index >> CHUNK_BITS];
    const values = closed ? valuesOf(closed) : this.open;
    if (closed) this.chunks[index >> CHUNK_BITS] = values;
    values[index % CHUNK_SIZE] = value;
  }

  findIndex(matches: (value: Value) => boolean): number {
    for (let index = 0; index < this.length; index++) if (matches(this.get(index) as Value)) return index;
    return -1;
  }
}
