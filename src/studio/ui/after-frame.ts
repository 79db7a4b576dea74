/** A hidden tab draws no frames, so the wait ends after this many ms anyway. */
const LONGEST_WAIT = 100;

/** Resolves when the browser has drawn what was changed so far, in time for the frame after that. */
export function afterFrame(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => requestAnimationFrame(() => resolve()));
    setTimeout(resolve, LONGEST_WAIT);
  });
}
