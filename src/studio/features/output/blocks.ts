import type { StoredEntry } from '../../../engine/trace';
import type { OutputView } from '../../../views/view-model';

/** A block holds one appender's entries from `start` to before `end`. The list draws or leaves out whole blocks. */
export interface Block {
  output: OutputView;
  start: number;
  end: number;
}

/**
 * A table repeats its head in each block, so its blocks are large. Lines have no head, and small blocks leave fewer to
 * draw out of sight.
 */
const sizeOf = ({ medium }: OutputView): number => (['console', 'file', 'text'].includes(medium) ? 8 : 25);
export const LINE_HEIGHT = 18;
/**
 * Up to this many entries are all drawn, which keeps the virtual list out of the first download. A heading counts as
 * several.
 */
const MAX_PLAIN_ENTRIES = 200;
const HEADING_WEIGHT = 4;

export function isLong(outputs: OutputView[]): boolean {
  return outputs.reduce((sum, { first, end }) => sum + HEADING_WEIGHT + end - first, 0) > MAX_PLAIN_ENTRIES;
}

/** An output without entries has one block, for its heading. What is written at shutdown starts a new block. */
function blocksOfOne(output: OutputView, size: number): Block[] {
  const blocks: Block[] = [];
  let start = output.first;
  do {
    const end = Math.min(start + size, output.end, start < output.beforeShutdown ? output.beforeShutdown : Infinity);
    blocks.push({ output, start, end });
    start = end;
  } while (start < output.end);
  return blocks;
}

export function blocksOf(outputs: OutputView[]): Block[] {
  const isSplit = isLong(outputs);
  return outputs.flatMap((output) => blocksOfOne(output, isSplit ? sizeOf(output) : Infinity));
}

/** The list is empty until the worker has sent the block's output. */
export function entriesOf({ output: { entries, first }, start, end }: Block): StoredEntry[] {
  return entries.slice(start - first, end - first);
}
