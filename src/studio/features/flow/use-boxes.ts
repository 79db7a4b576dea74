import { useEffect, useState, type RefObject } from 'react';
import type { Box, Boxes } from './wire-paths';

function measure(board: Element): Boxes {
  const { x, y } = board.getBoundingClientRect();
  const boxes = new Map<string, Box>();
  for (const node of board.querySelectorAll<HTMLElement>('[data-node]')) {
    const { left, right, top, bottom } = node.getBoundingClientRect();
    boxes.set(node.dataset.node ?? '', { left: left - x, right: right - x, top: top - y, bottom: bottom - y });
  }
  return boxes;
}

/** Follows the places of the elements that have a `data-node`, within the parent of `svg`. */
export function useBoxes(svg: RefObject<SVGSVGElement | null>): Boxes {
  const [boxes, setBoxes] = useState<Boxes>(new Map());
  useEffect(() => {
    const board = svg.current?.parentElement;
    if (!board) return undefined;
    const update = (): void => setBoxes(measure(board));
    const sizes = new ResizeObserver(update);
    const contents = new MutationObserver(update);
    for (const column of board.querySelectorAll('section')) {
      sizes.observe(column);
      contents.observe(column, { childList: true, subtree: true, characterData: true });
    }
    return () => {
      sizes.disconnect();
      contents.disconnect();
    };
  }, [svg]);
  return boxes;
}
