import { wrap, type Remote } from 'comlink';
import type { Group, GroupName } from './handlers';
import type { WebHandlers } from './web-worker';
import { supervise, type Ask, type Connection, type OnProgress } from './watchdog';

type Handlers = Remote<WebHandlers>;

/** How long a request may stay silent, in milliseconds, before its worker is replaced. */
export const PATIENCE = 8000;

/** Starts a Web Worker that answers queries. */
export function connect(onProgress?: OnProgress): Connection<Handlers> {
  const worker = new Worker(new URL('./web-worker.ts', import.meta.url), { type: 'module' });
  const api = wrap<WebHandlers>(worker);
  // Progress arrives as a bare number, while Comlink's own messages are objects.
  worker.addEventListener('message', ({ data }) => typeof data === 'number' && onProgress?.(data));
  const ready = new Promise((resolve, reject) => {
    worker.addEventListener('error', () => reject(new Error('The engine could not be loaded. Reload the page.')));
    api.ready().then(resolve, reject);
  });
  return { api, ready, terminate: () => worker.terminate() };
}

/** Sends a request to the main worker, which draws the view. */
export const ask: Ask<Handlers> = supervise(connect, PATIENCE);

type Asynchronous<Functions> = {
  [Name in keyof Functions]: Functions[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

/** A group of the core's queries, as functions that run in a worker: the main one, unless `send` picks another. */
export function queries<Name extends GroupName>(groupName: Name, send = ask): Asynchronous<Group<Name>> {
  function queryNamed(_: object, queryName: string): (...args: unknown[]) => Promise<unknown> {
    return (...args: unknown[]) => send((handlers) => handlers.call(groupName, queryName, args));
  }
  return new Proxy({}, { get: queryNamed }) as Asynchronous<Group<Name>>;
}
