import { useEffect, useState, type RefObject } from 'react';
import type { Box, Boxes } from './wire-paths';

/** How many of the window's pixels one of the board's takes. The Focus view zooms the board. */
export function zoomOf(board: HTMLElement): number {
  return board.getBoundingClientRect().width / board.offsetWidth || 1;
}

function measure(board: HTMLElement): Boxes {
  const { x, y } = board.getBoundingClientRect();
  const zoom = zoomOf(board);
  const boxes = new Map<string, Box>();
  for (const node of board.querySelectorAll<HTMLElement>('[data-node]')) {
    const { left, right, top, bottom } = node.getBoundingClientRect();
    boxes.set(node.dataset.node ?? '', {
      left: (left - x) / zoom,
      right: (right - x) / zoom,
      top: (top - y) / zoom,
      bottom: (bottom - y) / zoom,
    });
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
