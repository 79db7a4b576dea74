import { wrap } from 'comlink';
import type { Service } from './service';
import { supervise, type Ask, type Connection, type OnProgress } from './watchdog';

/** Comlink's own `Remote` splits a union result into a union of promises, which cannot be inferred from. */
type Engine = {
  [Name in keyof Service]: (...args: Parameters<Service[Name]>) => Promise<Awaited<ReturnType<Service[Name]>>>;
};

export const PATIENCE = 8000;

export function connect(onProgress?: OnProgress): Connection<Engine> {
  const worker = new Worker(new URL('./web-worker.ts', import.meta.url), { type: 'module' });
  const api = wrap<Service>(worker);
  // Comlink's own messages are objects.
  worker.addEventListener('message', ({ data }) => typeof data === 'number' && onProgress?.(data));
  const ready = new Promise((resolve, reject) => {
    worker.addEventListener('error', () => reject(new Error('The engine could not be loaded. Reload the page.')));
    api.ready().then(resolve, reject);
  });
  return { api, ready, terminate: () => worker.terminate() };
}

export const ask: Ask<Engine> = supervise(connect, PATIENCE);

type Calls<Module> = {
  [Name in keyof Module]: Module[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

/** The functions of `features/NAME.ts`, which the worker loads at the first call. They take and give plain data. */
export function feature<Module>(name: string, send = ask): Calls<Module> {
  const call =
    (_: object, method: string) =>
    (...args: unknown[]) =>
      send((engine) => engine.call(name, method, args));
  return new Proxy({}, { get: call }) as Calls<Module>;
}
