import { useEffect, useRef, type RefObject } from 'react';

/** A heading may stick to the top of the box. */
const HEADING_HEIGHT = 20;

/**
 * Keeps the element that matches `selector` in sight within a scrolling box, whenever `shown` changes. Unlike
 * scrollIntoView, it never scrolls the page around the frame.
 */
export function useScrollingTo(selector: string, shown: unknown): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const box = ref.current;
    const target = box?.querySelector(selector)?.getBoundingClientRect();
    if (!box || !target) return;
    const { top, bottom, height } = box.getBoundingClientRect();
    if (target.top >= top + HEADING_HEIGHT && target.bottom <= bottom) return;
    box.scrollTop += target.top - top - Math.max(height - target.height, 0) / 2;
  }, [selector, shown]);
  return ref;
}
