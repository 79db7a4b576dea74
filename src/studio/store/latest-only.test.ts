import { expect, test } from 'vitest';
import { latestOnly } from './latest-only';

test('calls during a run become one more run', async () => {
  let runs = 0;
  const refresh: () => Promise<void> = latestOnly(async () => {
    if (++runs === 1) [1, 2, 3].forEach(() => void refresh());
  });
  await Promise.all([refresh(), refresh()]);
  expect(runs).toBe(2);
});
