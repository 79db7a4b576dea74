import type { OutputEntry } from '../../../engine/trace';
import type { OutputView } from '../../../views/view-model';

/** A stretch of one appender's entries, from `start` to before `end`: the unit that the list draws or leaves out. */
export interface Block {
  output: OutputView;
  start: number;
  end: number;
}

/** Each block of a table repeats its head. Lines need no head, and small blocks leave fewer to draw out of sight. */
const sizeOf = ({ medium }: OutputView): number => (['console', 'file', 'text'].includes(medium) ? 8 : 25);
export const LINE_HEIGHT = 18;
/** Up to here all is drawn, which keeps the virtual list out of the first download. A heading counts as a few. */
const MAX_PLAIN_ENTRIES = 200;
const HEADING_WEIGHT = 4;

export function isLong(outputs: OutputView[]): boolean {
  return outputs.reduce((sum, { first, end }) => sum + HEADING_WEIGHT + end - first, 0) > MAX_PLAIN_ENTRIES;
}

/** An output without entries has one block, for its heading. The closing shutdown starts a block. */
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

/** None while the worker has not sent them. */
export function entriesOf({ output: { entries, first }, start, end }: Block): OutputEntry[] {
  return entries.slice(start - first, end - first);
}
