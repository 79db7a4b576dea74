import { Worker } from 'node:worker_threads';
import { wrap, type Remote } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import { StalledError, supervise, type Ask, type Connection, type OnProgress } from '../worker/watchdog';
import type { Job } from './model';
import type { ThreadApi } from './thread/api';

export type Api = Remote<ThreadApi>;

/** How long one document may hold up the others, in milliseconds. */
const SHARED_PATIENCE = 3000;
const OWN_PATIENCE_SECONDS = 10;
const SECONDS_PER_MEGABYTE = 20;

function connect(script: URL, onProgress: OnProgress): Connection<Api> {
  // Standard output is the protocol's alone.
  const worker = new Worker(script, { workerData: 'lsp', stdout: true });
  worker.stdout.on('data', (data: Buffer) => process.stderr.write(data));
  // Progress arrives as a bare number, while Comlink's own messages are objects.
  worker.on('message', (data) => typeof data === 'number' && onProgress(data));
  const api = wrap<ThreadApi>(nodeEndpoint(worker));
  // A thread that dies later, as for lack of memory, falls silent and is replaced by the watchdog.
  const ready = new Promise((resolve, reject) => {
    worker.on('error', reject);
    api.ready().then(resolve, reject);
  });
  return { api, ready, terminate: () => void worker.terminate() };
}

export interface Thread {
  ask: Ask<Api>;
  /** Ends the thread for good. Its open requests fail. */
  stop(): void;
}

/** Starts a thread under the watchdog. */
export function startThread(script: URL, patience: number): Thread {
  const stopped = new AbortController();
  let current: Connection<Api> | undefined;
  const ask = supervise<Api>((onProgress) => {
    if (!stopped.signal.aborted || !current) current = connect(script, onProgress);
    return current;
  }, patience);
  return {
    ask: (request, { signal, onProgress } = {}) =>
      ask(request, { onProgress, signal: AbortSignal.any([stopped.signal, ...(signal ? [signal] : [])]) }),
    stop() {
      stopped.abort();
      // A request that waits for the thread to load must not wait for ever.
      void current?.ready.then(current.terminate, current.terminate);
    },
  };
}

/** Documents share a thread. One that stalls it gets a thread of its own, with more patience, until it is closed. */
export class Threads {
  private shared?: Thread;
  private readonly own = new Map<string, Thread>();

  constructor(private readonly script: URL) {}

  /** `signal` says that the answer is no longer wanted. Throws a StalledError when the work makes no progress. */
  async ask<Result>(job: Job, request: (api: Api) => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    signal?.throwIfAborted();
    const own = this.own.get(job.uri);
    if (own) return own.ask(request, { signal });
    this.shared ??= startThread(this.script, SHARED_PATIENCE);
    // Replacing the shared thread costs more than letting a usual request end.
    const answer = await this.shared
      .ask(async (api) => (signal?.aborted || this.own.has(job.uri) ? undefined : { result: await request(api) }))
      .catch((error: unknown) => {
        if (!(error instanceof StalledError)) throw error;
        if (signal?.aborted) return undefined;
        const seconds = OWN_PATIENCE_SECONDS + Math.floor((SECONDS_PER_MEGABYTE * job.text.length) / 2 ** 20);
        this.own.set(job.uri, startThread(this.script, seconds * 1000));
        return undefined;
      });
    return answer ? answer.result : this.ask(job, request, signal);
  }

  release(uri: string): void {
    this.own.get(uri)?.stop();
    this.own.delete(uri);
  }
}
