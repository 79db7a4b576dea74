/** A hidden tab draws no frames, so the wait ends after this many ms anyway. */
const LONGEST_WAIT = 50;

/** Resolves as the browser starts on the frame that draws what was changed so far. */
export function nextFrame(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => resolve());
    setTimeout(resolve, LONGEST_WAIT);
  });
}

/** Resolves when the browser has drawn what was changed so far, in time for the frame after that. */
export async function afterFrame(): Promise<void> {
  await nextFrame();
  await nextFrame();
}
