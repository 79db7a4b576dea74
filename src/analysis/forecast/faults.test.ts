import { expect, test } from 'vitest';
import type { Release } from '../../catalog/releases';
import { layout } from '../../rules/testing/checking';
import { forecastOf, rolling } from './testing/forecasting';

const DAY = 86_400_000;
const LOCKED = `<lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />${layout()}`;

test.each(['Size', 'Composite'])('InterProcessLock stops a %s appender at its first roll in 2.0.3', (rollingStyle) => {
  const text = rolling({ rollingStyle, maxFileSize: 1000, maxSizeRollBackups: 3 }, 'RollingFile', LOCKED);
  const { samples, bound, caveats, hasGaps } = forecastOf(text, {}, { log4net: '2.0.3', runtime: 'netfx' });
  const reason = 'with InterProcessLock, log4net 2.0.3 writes nothing from a roll until a restart';
  expect(samples.at(-1)).toMatchObject({ files: 1, bytes: 1000 });
  expect(hasGaps).toBe(true);
  expect(bound).toEqual({ bounded: true, reason });
  expect(caveats).toEqual([`Events are lost, because ${reason}.`]);
  expect(forecastOf(text, {}, { log4net: '2.0.5', runtime: 'netfx' }).caveats).toEqual([]);
});

test('3.1.0 keeps one backup where its neighbours keep the file of every start', () => {
  const text = rolling({ rollingStyle: 'Once', maxSizeRollBackups: -1 });
  const on = (log4net: Release) => {
    const { samples, bound } = forecastOf(text, { restartEvery: DAY }, { log4net });
    return [samples.at(-1)?.files, bound?.bounded];
  };
  expect([on('3.0.4'), on('3.1.0'), on('3.2.0')]).toEqual([
    [30, false],
    [2, true],
    [30, false],
  ]);
});

test('3.1.0 on .NET Framework writes only until the first restart when its file is a folder', () => {
  const text = rolling({ file: 'logs/', rollingStyle: 'Date', staticLogFileName: false });
  const { samples, bound, hasGaps } = forecastOf(text, { restartEvery: DAY }, { log4net: '3.1.0', runtime: 'netfx' });
  expect(hasGaps).toBe(true);
  expect(samples.at(-1)?.bytes).toBe(DAY * 100);
  expect(bound).toEqual({ bounded: true, reason: 'log4net 3.1.0 cannot start it again once its folder holds a file' });
});
