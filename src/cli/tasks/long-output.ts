import type { Progress } from '../../worker/node-thread';

const BATCH = 100_000;

/** Prints the parts in batches as they come, so that a long output is never whole in memory. Returns the rest. */
export function printAhead(parts: Iterable<string>, progress: Pick<Progress, 'print'>): string {
  let batch = '';
  for (const part of parts) {
    batch += part;
    if (batch.length < BATCH) continue;
    progress.print(batch);
    batch = '';
  }
  return batch;
}

function* stringParts(text: string): Generator<string> {
  yield '"';
  for (let start = 0, end; start < text.length; start = end) {
    end = start + BATCH;
    // A part must not end between the halves of a surrogate pair.
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    yield JSON.stringify(text.slice(start, end)).slice(1, -1);
  }
  yield '"';
}

function* valueParts(value: unknown, newline: string): Generator<string> {
  if (typeof value === 'string') return yield* stringParts(value);
  if (typeof value !== 'object' || value === null) return yield JSON.stringify(value);
  const isList = Array.isArray(value);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  yield isList ? '[' : '{';
  for (const [index, [key, member]] of members.entries()) {
    yield `${index > 0 ? ',' : ''}${newline}  ${isList ? '' : `${JSON.stringify(key)}: `}`;
    yield* valueParts(member, `${newline}  `);
  }
  yield `${members.length > 0 ? newline : ''}${isList ? ']' : '}'}`;
}

/** Gives the same text as `asJson`, in parts. The value must be plain data. */
export function* jsonParts(value: object): Generator<string> {
  yield* valueParts(value, '\n');
  yield '\n';
}
