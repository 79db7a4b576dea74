/**
 * Calls made while `task` runs become one more run after it, so it should read the newest state when it starts.
 * A call's promise settles when no run is left.
 */
export function latestOnly(task: () => Promise<void>): () => Promise<void> {
  let running: Promise<void> | undefined;
  let wanted = false;

  async function drain(): Promise<void> {
    try {
      // This wait lets all the changes of one user action gather.
      await Promise.resolve();
      while (wanted) {
        wanted = false;
        await task();
      }
    } finally {
      running = undefined;
    }
  }

  return () => {
    wanted = true;
    return (running ??= drain());
  };
}
