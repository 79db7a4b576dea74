import { useLayoutEffect, type RefObject } from 'react';

export interface ZoomRange {
  least: number;
  most: number;
  /** The content is not enlarged so far that it has less than this width to lay itself out in. */
  width: number;
}

const STEP = 0.05;

function fit(scroller: HTMLElement, { least, most, width }: ZoomRange): void {
  const fitsAt = (zoom: number): boolean => {
    scroller.style.setProperty('--zoom', zoom.toFixed(2));
    return scroller.scrollHeight <= scroller.clientHeight && scroller.scrollWidth <= scroller.clientWidth;
  };
  // What has to scroll anyway gains nothing from small type.
  if (!fitsAt(least)) return void scroller.style.removeProperty('--zoom');
  let zoom = Math.min(most, scroller.offsetWidth / width);
  while (zoom > least && !fitsAt(zoom)) zoom -= STEP;
  if (zoom <= least) fitsAt(least);
}

/**
 * Keeps `--zoom` on a scrolling element at the largest value with which it need not scroll. The style sheet says what
 * is zoomed. Without a `range`, nothing is set.
 */
export function useZoomToFit(ref: RefObject<HTMLElement | null>, range: ZoomRange | undefined): void {
  useLayoutEffect(() => {
    const scroller = ref.current;
    if (!scroller || !range) return undefined;
    let frame = 0;
    const refit = (): void => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => fit(scroller, range));
    };
    const sizes = new ResizeObserver(refit);
    const contents = new MutationObserver(refit);
    sizes.observe(scroller, { box: 'border-box' });
    contents.observe(scroller, { childList: true, subtree: true, characterData: true });
    document.fonts.addEventListener('loadingdone', refit);
    fit(scroller, range);
    return () => {
      cancelAnimationFrame(frame);
      sizes.disconnect();
      contents.disconnect();
      document.fonts.removeEventListener('loadingdone', refit);
      scroller.style.removeProperty('--zoom');
    };
  }, [ref, range]);
}
