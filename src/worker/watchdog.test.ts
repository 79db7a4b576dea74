import { afterEach, expect, test, vi } from 'vitest';
import { latestOnly } from './latest';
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

test('calls during a run become one more run', async () => {
  let runs = 0;
  const refresh: () => Promise<void> = latestOnly(async () => {
    if (++runs === 1) [1, 2, 3].forEach(() => void refresh());
  });
  await Promise.all([refresh(), refresh()]);
  expect(runs).toBe(2);
});
