/** Work that ends within this many milliseconds shows no line. */
const QUIET_START = 500;
const INTERVAL = 100;
const ERASE = '\r\x1b[K';
const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** One line on standard error that is written over. It shows only on a terminal, and only for work that takes a while. */
export interface ProgressLine {
  /** `share` goes from 0 to 1, and is 0 while it is not known. */
  show(activity: string, share?: number): void;
  /** Erases the line for good. Nothing else may be printed before this. */
  end(): void;
}

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;

/** STATUS_CONTROL_C_EXIT, as a signed number. It is the status of any Windows program that Ctrl+C has stopped. */
const STOPPED_ON_WINDOWS = 0xc000013a | 0;

/**
 * Raises the signal again, since a shell stops its script only for a child that died of it. On Windows that would give
 * the status 1, which says that the config has an error.
 */
export function dieOf(signal: NodeJS.Signals, platform = process.platform): void {
  if (platform === 'win32') process.exit(STOPPED_ON_WINDOWS);
  else process.kill(process.pid, signal);
}

export async function withProgressLine<Result>(
  work: (line: ProgressLine) => Promise<Result>,
  terminal: Terminal = process.stderr,
): Promise<Result> {
  const start = performance.now();
  let due = terminal.isTTY && process.env.TERM !== 'dumb' ? QUIET_START : Infinity;
  let isShown = false;

  function end(): void {
    if (isShown) terminal.write(ERASE);
    isShown = false;
    due = Infinity;
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }

  function interrupt(signal: NodeJS.Signals): void {
    end();
    dieOf(signal);
  }

  function show(activity: string, share = 0): void {
    const elapsed = performance.now() - start;
    if (elapsed < due) return;
    if (!isShown) for (const signal of SIGNALS) process.on(signal, interrupt);
    isShown = true;
    due = elapsed + INTERVAL;
    const text = `${activity}: ${share > 0 ? `${Math.floor(share * 100)}%, ` : ''}${Math.round(elapsed / 1000)} s`;
    // A line that wraps cannot be erased, and Ctrl+C adds ^C to it.
    terminal.write(ERASE + text.slice(0, Math.max((terminal.columns || Infinity) - 3, 0)));
  }

  try {
    return await work({ show, end });
  } finally {
    end();
  }
}
