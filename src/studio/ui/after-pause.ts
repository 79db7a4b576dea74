/** Keys follow each other in less than this many ms while somebody types. */
const PAUSE = 300;

/**
 * Returns a function that runs `task` once typing has paused, which leaves the processor to the output. Each call
 * restarts the wait, and a call with `atOnce` ends it.
 */
export function afterPause(task: () => void): (atOnce?: boolean) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (atOnce = false) => {
    clearTimeout(timer);
    timer = setTimeout(task, atOnce ? 0 : PAUSE);
  };
}
