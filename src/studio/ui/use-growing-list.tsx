import { useCallback, useState, type ReactNode } from 'react';

/**
 * Returns how many rows of a long list to draw, and a marker to put after them. Whenever the marker is scrolled into
 * sight, `step` more are drawn.
 */
export function useGrowingList(total: number, step: number, atLeast = 0): [count: number, marker: ReactNode] {
  const [grown, setGrown] = useState(0);
  const count = Math.min(Math.max(grown, atLeast) + step, total);
  const watch = useCallback(
    (marker: HTMLDivElement) => {
      const sight = new IntersectionObserver((seen) => seen.at(-1)?.isIntersecting && setGrown(count));
      sight.observe(marker);
      return () => sight.disconnect();
    },
    [count],
  );
  // The marker overlaps the last rows, so that the next are drawn before the end is reached.
  const style = { position: 'sticky', left: 0, height: 200, marginTop: -200, pointerEvents: 'none' } as const;
  return [count, count < total && <div ref={watch} style={style} />];
}
