import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import type { Block } from './blocks';
import { revealCurrent } from './reveal';

interface VirtualBlocksProps {
  blocks: Block[];
  event: number | undefined;
  children: (block: Block) => ReactNode;
}

/** Draws only the blocks in sight. Its parent scrolls. */
export default function VirtualBlocks({ blocks, event, children }: VirtualBlocksProps): ReactNode {
  const [content, setContent] = useState<HTMLElement | null>(null);
  const pane = content?.parentElement ?? null;
  // eslint-disable-next-line react-hooks/incompatible-library -- the React compiler is not in use
  const list = useVirtualizer({
    count: blocks.length,
    getScrollElement: () => pane,
    estimateSize: (index) => 40 + 19 * (blocks[index]?.entries.length ?? 0),
    overscan: 8,
  });

  const showEvent = useEffectEvent((id: number) => {
    if (!pane || revealCurrent(pane)) return;
    const index = blocks.findIndex(({ entries }) => entries.some(({ events }) => events.includes(id)));
    if (index < 0) return;
    list.scrollToIndex(index);
    requestAnimationFrame(() => revealCurrent(pane));
  });
  useEffect(() => {
    const frame = requestAnimationFrame(() => event !== undefined && showEvent(event));
    return () => cancelAnimationFrame(frame);
  }, [event, pane]);

  return (
    <div ref={setContent} style={{ height: list.getTotalSize() }}>
      {list.getVirtualItems().map(({ index, start }) => {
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
