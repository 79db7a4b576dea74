import type { OutputView } from '../../analysis/view-model';
import type { OutputEntry } from '../../engine/trace';

/** A stretch of one appender's entries: the unit that the list draws or leaves out. */
export interface Block {
  output: OutputView;
  entries: OutputEntry[];
  isFirst: boolean;
  isLast: boolean;
  /** The first of the entries that only the closing shutdown wrote. */
  startsShutdown: boolean;
}

const BLOCK_SIZE = 25;

function blocksOfOne(output: OutputView): Block[] {
  const stretches: OutputEntry[][] = [[]];
  for (const entry of output.entries) {
    const last = stretches.at(-1) ?? [];
    const fits = last.length < BLOCK_SIZE && !last[0]?.atShutdown === !entry.atShutdown;
    if (fits || last.length === 0) last.push(entry);
    else stretches.push([entry]);
  }
  const shutdown = stretches.findIndex(([first]) => first?.atShutdown);
  return stretches.map((entries, index) => ({
    output,
    entries,
    isFirst: index === 0,
    isLast: index === stretches.length - 1,
    startsShutdown: index === shutdown,
  }));
}

export function blocksOf(outputs: OutputView[]): Block[] {
  return outputs.flatMap(blocksOfOne);
}
