import { wrap } from 'comlink';
import type { Service } from './service';
import { supervise, type Ask, type Connection } from './watchdog';

/** Comlink's own `Remote` splits a union result into a union of promises, which cannot be inferred from. */
type Engine = {
  [Name in keyof Service]: (...args: Parameters<Service[Name]>) => Promise<Awaited<ReturnType<Service[Name]>>>;
};

const PATIENCE = 8000;

function connect(): Connection<Engine> {
  const worker = new Worker(new URL('./web-worker.ts', import.meta.url), { type: 'module' });
  const api = wrap<Service>(worker);
  const ready = new Promise((resolve, reject) => {
    worker.addEventListener('error', () => reject(new Error('The engine could not be loaded. Reload the page.')));
    api.ready().then(resolve, reject);
  });
  return { api, ready, terminate: () => worker.terminate() };
}

export const ask: Ask<Engine> = supervise(connect, PATIENCE);
