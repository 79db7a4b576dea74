/** A running worker, and the means to talk to it and to end it. */
export interface Connection<Api> {
  api: Api;
  /** Settles when the worker has loaded; that time does not count against a request. */
  ready: Promise<unknown>;
  terminate(): void;
}

export class StalledError extends Error {}

/** How far a long request has got, from 0 to 1. */
export type OnProgress = (share: number) => void;

export interface AskOptions {
  /** Ends the request, with the signal's reason, by replacing the worker. */
  signal?: AbortSignal;
  onProgress?: OnProgress;
}

export type Ask<Api> = <Result>(request: (api: Api) => Promise<Result>, options?: AskOptions) => Promise<Result>;

/**
 * Sends requests one at a time, so that only the one that stalls fails, with a StalledError, when `patience` ms pass with
 * neither an answer nor progress. Its worker is then replaced.
 */
export function supervise<Api>(connect: (onProgress: OnProgress) => Connection<Api>, patience: number): Ask<Api> {
  let noteProgress: OnProgress | undefined;
  const start = (): Connection<Api> => connect((share) => noteProgress?.(share));
  let connection = start();
  let queue: Promise<unknown> = Promise.resolve();

  async function send<Result>(request: (api: Api) => Promise<Result>, options: AskOptions): Promise<Result> {
    const { signal, onProgress } = options;
    await connection.ready;
    signal?.throwIfAborted();
    const over = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    return new Promise<Result>((resolve, reject) => {
      const end = (reason: unknown): void => {
        connection.terminate();
        connection = start();
        reject(reason);
      };
      const wait = (): void => {
        clearTimeout(timer);
        const complaint = `The engine made no progress for ${patience / 1000} seconds, so it was restarted.`;
        timer = setTimeout(() => end(new StalledError(complaint)), patience);
      };
      noteProgress = (share) => {
        wait();
        onProgress?.(share);
      };
      signal?.addEventListener('abort', () => end(signal.reason), { signal: over.signal });
      wait();
      request(connection.api).then(resolve, reject);
    }).finally(() => {
      clearTimeout(timer);
      noteProgress = undefined;
      over.abort();
    });
  }

  return (request, options = {}) => {
    const result = queue.then(() => send(request, options));
    queue = result.catch(() => undefined);
    return result;
  };
}
