/** Keys follow each other in less than this many ms while somebody types. */
const PAUSE = 300;

/**
 * For work that can wait until the typing pauses, and leave the processor to the output. A call puts off `task`, or
 * with `atOnce` brings it forward.
 */
export function afterPause(task: () => void): (atOnce?: boolean) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (atOnce = false) => {
    clearTimeout(timer);
    timer = setTimeout(task, atOnce ? 0 : PAUSE);
  };
}
