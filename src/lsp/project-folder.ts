import { setTimeout as delay } from 'node:timers/promises';
import type { Connection } from 'vscode-languageserver';
import type { FolderReading } from './model';
import { startThread } from './threads';
import { mayChangeFacts, watchFolders } from './watching';

const PATIENCE = 60_000;
/** A checkout or a build changes many files at once. */
const GATHERING_TIME = 500;
const FIRST_WAIT = 5000;

export interface FolderHost {
  script: URL;
  window: Connection['window'];
  /** The editor reports changes in this folder. */
  isWatched: boolean;
  onRead(): void;
  complain(message: string): void;
}

/** A folder of projects. It is read in a thread, and again whenever its files change. */
export class ProjectFolder {
  reading?: FolderReading;
  /** Settles when the first reading is done or is taking long. A check waits for it, so that no false alarm flashes up. */
  readonly settled: Promise<unknown>;
  private queue: Promise<void>;
  private isQueued = false;
  private stopWatching?: () => void;
  private readonly closed = new AbortController();

  constructor(
    readonly root: string,
    private readonly host: FolderHost,
  ) {
    this.queue = this.read();
    this.settled = Promise.race([this.queue, delay(FIRST_WAIT)]);
  }

  noteChange(file: string): void {
    if (this.isQueued || !mayChangeFacts(this.root, file, this.reading)) return;
    this.isQueued = true;
    this.queue = this.queue.then(() => delay(GATHERING_TIME)).then(() => this.read());
  }

  close(): void {
    this.closed.abort();
    this.stopWatching?.();
  }

  private async read(): Promise<void> {
    const { root, host } = this;
    const { signal } = this.closed;
    this.isQueued = false;
    if (signal.aborted) return;
    const progress = host.window.createWorkDoneProgress().catch(() => undefined);
    void progress.then((shown) => shown?.begin('Reading the projects for log4net'));
    // The thread ends with the reading, which frees the memory of the C# parser.
    const thread = startThread(host.script, PATIENCE);
    try {
      const reading = await thread.ask((api) => api.readFolder(root), { signal });
      signal.throwIfAborted();
      this.reading = reading;
      this.stopWatching?.();
      if (!host.isWatched) this.stopWatching = watchFolders(root, reading, (file) => this.noteChange(file));
    } catch (error) {
      this.reading = undefined;
      const reason = error instanceof Error ? error.message : String(error);
      if (!signal.aborted) host.complain(`The configs in ${root} are checked without their projects. ${reason}`);
    }
    thread.stop();
    void progress.then((shown) => shown?.done());
    host.onRead();
  }
}
