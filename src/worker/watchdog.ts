/** A running worker, of either host. */
export interface Connection<Api> {
  api: Api;
  /** Settles when the worker has loaded; that time does not count against a request. */
  ready: Promise<unknown>;
  terminate(): void;
}

export class StalledError extends Error {}

export type Ask<Api> = <Result>(request: (api: Api) => Promise<Result>) => Promise<Result>;

/**
 * Sends requests one at a time, so that only the guilty one fails, with a StalledError, when it takes longer than
 * `patience` ms. Its worker is then replaced.
 */
export function supervise<Api>(connect: () => Connection<Api>, patience: number): Ask<Api> {
  let connection = connect();
  let queue: Promise<unknown> = Promise.resolve();

  async function send<Result>(request: (api: Api) => Promise<Result>): Promise<Result> {
    await connection.ready;
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        connection.terminate();
        connection = connect();
        reject(new StalledError(`The engine gave no answer in ${patience / 1000} seconds, so it was restarted.`));
      }, patience);
      request(connection.api)
        .then(resolve, reject)
        .finally(() => clearTimeout(timer));
    });
  }

  return (request) => {
    const result = queue.then(() => send(request));
    queue = result.catch(() => undefined);
    return result;
  };
}
