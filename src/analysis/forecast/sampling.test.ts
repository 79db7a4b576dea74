import { expect, test } from 'vitest';
import { loadOrThrow } from '../../engine/load';
import { sampleDiskUse } from './sampling';
import { rolling } from './testing/forecasting';

const MINUTE = 60_000;

/** Each start leaves one more file, with a minute of events. */
function sampled(restarts: number, left: number) {
  const { configuration, host } = loadOrThrow(rolling({ rollingStyle: 'Once', maxSizeRollBackups: -1 }));
  const load = { period: restarts * MINUTE, restartEvery: MINUTE };
  const stream = { perSecond: 1, size: 10 };
  const work = sampleDiskUse(configuration, configuration.appenders[0]!, host, stream, load, { left });
  let step = work.next();
  while (!step.done) step = work.next();
  const { uses, tooMany } = step.value;
  return { tooMany, last: uses.at(-1)!, minutes: (uses.at(-1)!.time - host.start) / MINUTE };
}

test.each([12_000, 1_200_000])(
  'with %i restarts and little budget, the samples are exact until they stop',
  (restarts) => {
    const { tooMany, last, minutes } = sampled(restarts, 1);
    expect(tooMany).toBe('rolls and restarts');
    expect(minutes).toBeGreaterThan(0);
    expect(minutes).toBeLessThan(restarts);
    expect(last.bytes).toBe(minutes * 600);
  },
);

test('within the budget, the samples reach the end', () => {
  expect(sampled(12_000, Infinity)).toMatchObject({ tooMany: undefined, last: { files: 12_000 }, minutes: 12_000 });
});
