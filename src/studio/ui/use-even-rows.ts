import { useCallback, useLayoutEffect, useState, type RefObject } from 'react';

const PADDING = 4;
const SPARE_ROWS = 10;

interface EvenRows {
  /** The rows in sight, and some on each side. */
  items: { index: number; start: number }[];
  height: number;
  scrollToRow: (index: number) => void;
}

/**
 * Computes which rows of one height are in sight. A virtual list that measures its rows would add 12 kB to the first
 * download.
 */
export function useEvenRows(scrollerRef: RefObject<HTMLElement | null>, count: number, rowHeight: number): EvenRows {
  const [top, setTop] = useState(0);
  const [inSight, setInSight] = useState(0);
  const isEmpty = count === 0;

  useLayoutEffect(() => {
    const element = scrollerRef.current;
    if (!element) return undefined;
    const measure = (): void => {
      setTop(Math.floor(element.scrollTop / rowHeight));
      setInSight(Math.ceil(element.clientHeight / rowHeight));
    };
    const sizes = new ResizeObserver(measure);
    sizes.observe(element);
    element.addEventListener('scroll', measure);
    return () => {
      sizes.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [scrollerRef, rowHeight, isEmpty]);

  const scrollToRow = useCallback(
    (index: number) => {
      const element = scrollerRef.current;
      const atBottom = (index + 1) * rowHeight + 2 * PADDING - (element?.clientHeight ?? 0);
      element?.scrollTo({ top: Math.min(Math.max(element.scrollTop, atBottom), index * rowHeight) });
    },
    [scrollerRef, rowHeight],
  );

  const first = Math.max(Math.min(top, count - inSight) - SPARE_ROWS, 0);
  const length = Math.min(inSight + 2 * SPARE_ROWS, count - first);
  const items = Array.from({ length }, (_, at) => ({ index: first + at, start: PADDING + (first + at) * rowHeight }));
  return { items, height: count * rowHeight + 2 * PADDING, scrollToRow };
}
