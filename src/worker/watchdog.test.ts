import { afterEach, expect, test, vi } from 'vitest';
import { StalledError, supervise } from './watchdog';

afterEach(() => vi.useRealTimers());

test('only the request that stalls fails, and a new worker answers the next', async () => {
  vi.useFakeTimers();
  let workers = 0;
  const terminate = vi.fn();
  const ask = supervise(() => ({ api: ++workers, ready: Promise.resolve(), terminate }), 1000);
  const stalled = ask(() => new Promise(() => undefined)).catch((error) => error);
  const next = ask(async (worker) => worker);
  await vi.advanceTimersByTimeAsync(1000);
  expect(await stalled).toBeInstanceOf(StalledError);
  expect(await next).toBe(2);
  expect(terminate).toHaveBeenCalledOnce();
});

test('progress keeps a request alive, and a signal ends it', async () => {
  vi.useFakeTimers();
  let report;
  const terminate = vi.fn();
  const ask = supervise((onProgress) => ((report = onProgress), { api: 0, ready: Promise.resolve(), terminate }), 1000);
  const [stop, shares] = [new AbortController(), []];
  const options = { signal: stop.signal, onProgress: (share) => shares.push(share) };
  const ended = ask(() => new Promise(() => undefined), options).catch((reason) => reason);
  for (const share of [0.1, 0.2, 0.3]) {
    await vi.advanceTimersByTimeAsync(900);
    report(share);
  }
  expect([shares, terminate.mock.calls]).toEqual([[0.1, 0.2, 0.3], []]);
  stop.abort('enough');
  expect(await ended).toBe('enough');
  expect(terminate).toHaveBeenCalledOnce();
});
