import { expose } from 'comlink';
import { vi } from 'vitest';
import type { Step } from '../../../engine/scenario';
import { HANDLERS } from '../../../worker/handlers';
import { useDocument, UTF_8 } from '../document';
import { usePage } from '../page';
import type { Work } from '../work';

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

/** Provides the parts of a browser that the stores use. */
export function stubBrowser(): void {
  vi.stubGlobal('Worker', InProcessWorker);
  vi.stubGlobal('navigator', {});
  vi.stubGlobal('document', new EventTarget());
  const storages = { localStorage: memoryStorage(), sessionStorage: memoryStorage() };
  vi.stubGlobal('window', Object.assign(new EventTarget(), storages));
  vi.stubGlobal('requestAnimationFrame', setTimeout);
}

export const CONFIG = '<log4net><root><level value="DEBUG" /></root></log4net>';

export function workWith(text = CONFIG, steps: Step[] = []): Work {
  return { file: { name: 'log4net.config', text, encoding: UTF_8 }, scenario: { version: 1, steps } };
}

export const logStep = (message: string): Step => ({ log: { logger: 'Shop', level: 'INFO', message } });

export const currentText = () => useDocument.getState().text;

export const currentToast = () => usePage.getState().toast;
