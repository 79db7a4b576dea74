// Provides the parts of a browser that the stores use. Import it first: the worker's client starts a worker as it loads.
import { expose } from 'comlink';
import { vi } from 'vitest';
import { HANDLERS } from '../../../worker/handlers';

/** Answers the page's queries with the real handlers, in this process but as late as a worker would. */
function InProcessWorker() {
  const { port1, port2 } = new MessageChannel();
  expose(HANDLERS, port2);
  return Object.assign(port1, { terminate: () => port1.close() });
}

function memoryStorage() {
  const items: Record<string, string> = {};
  return Object.setPrototypeOf(items, {
    getItem: (key: string) => items[key] ?? null,
    setItem: (key: string, value: string) => void (items[key] = value),
    removeItem: (key: string) => Reflect.deleteProperty(items, key),
  });
}

vi.stubGlobal('Worker', InProcessWorker);
vi.stubGlobal('navigator', {});
vi.stubGlobal('document', new EventTarget());
const storages = { localStorage: memoryStorage(), sessionStorage: memoryStorage() };
vi.stubGlobal('window', Object.assign(new EventTarget(), storages));
vi.stubGlobal('requestAnimationFrame', setTimeout);
