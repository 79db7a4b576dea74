import { useVirtualizer, type Range } from '@tanstack/react-virtual';
import { useCallback, useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { setOutputsInSight } from '../../store/page';
import { entriesOf, LINE_HEIGHT, type Block } from './blocks';
import { revealCurrent } from './reveal';

interface VirtualBlocksProps {
  blocks: Block[];
  event: number | undefined;
  children: (block: Block) => ReactNode;
}

const HEADING_HEIGHT = 40;
/**
 * Blocks are drawn this many pixels beyond each edge. The resting margin is small, since a key press redraws every
 * block.
 */
const MARGINS = { resting: 100, scrolling: 400 };

function heightOf(block: Block | undefined): number {
  if (!block) return 0;
  const heading = block.start === block.output.first ? HEADING_HEIGHT : 0;
  return heading + (block.end - block.start) * LINE_HEIGHT;
}

function drawnIndexes(blocks: Block[], { startIndex, endIndex }: Range, margin: number): number[] {
  let [first, last] = [startIndex, endIndex];
  let [roomAbove, roomBelow] = [margin, margin];
  while (roomAbove > 0 && first > 0) {
    first -= 1;
    roomAbove -= heightOf(blocks[first]);
  }
  while (roomBelow > 0 && last < blocks.length - 1) {
    last += 1;
    roomBelow -= heightOf(blocks[last]);
  }
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

/** Draws only the blocks in sight, and has the worker send only their outputs. Its parent scrolls. */
export default function VirtualBlocks({ blocks, event, children }: VirtualBlocksProps): ReactNode {
  const [content, setContent] = useState<HTMLElement | null>(null);
  const pane = content?.parentElement ?? null;
  const [margin, setMargin] = useState(MARGINS.resting);
  // eslint-disable-next-line react-hooks/incompatible-library -- the React compiler is not in use
  const list = useVirtualizer({
    count: blocks.length,
    getScrollElement: () => pane,
    estimateSize: (index) => heightOf(blocks[index]),
    rangeExtractor: useCallback((range: Range) => drawnIndexes(blocks, range, margin), [blocks, margin]),
    onChange: ({ isScrolling }) => setMargin(isScrolling ? MARGINS.scrolling : MARGINS.resting),
  });
  const items = list.getVirtualItems();

  const inSight = JSON.stringify([...new Set(items.flatMap(({ index }) => blocks[index]?.output.name ?? []))]);
  useEffect(() => setOutputsInSight(JSON.parse(inSight) as string[]), [inSight]);
  useEffect(() => () => setOutputsInSight(undefined), []);

  // The event's entry may be in an output that has yet to be sent, so this goes on until it has been drawn.
  const shown = useRef<number>(undefined);
  const showEvent = useEffectEvent(() => {
    if (!pane || event === shown.current) return;
    const index = blocks.findIndex(({ output: { current }, start, end }) => start <= current && current < end);
    const block = blocks[index];
    if (revealCurrent(pane) || !block) {
      shown.current = event;
      return;
    }
    list.scrollToIndex(index);
    if (entriesOf(block).length === 0) return;
    shown.current = event;
    requestAnimationFrame(() => revealCurrent(pane));
  });
  useEffect(() => {
    const frame = requestAnimationFrame(() => showEvent());
    return () => cancelAnimationFrame(frame);
  }, [event, pane, blocks]);

  return (
    <div ref={setContent} style={{ height: list.getTotalSize() }}>
      {items.map(({ index, start }) => {
        const block = blocks[index];
        return (
          <div key={index} ref={list.measureElement} data-index={index} className="output-slot" style={{ top: start }}>
            {block && children(block)}
          </div>
        );
      })}
    </div>
  );
}
