import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadOrThrow } from '../../engine/load';
import type { HostSettings, Step } from '../../engine/scenario';
import { simulate } from '../../engine/simulate';
import { forecastOf, rolling } from './testing/forecasting';

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
/** Set FORECAST_RUNS for a wider sweep. */
const RUNS = Number(process.env['FORECAST_RUNS'] ?? 150);

const SETTINGS = fc.record({
  rollingStyle: fc.constantFrom('Size', 'Size', 'Date', 'Composite', 'Composite', 'Once'),
  maxFileSize: fc.oneof(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: 900 })),
  maxSizeRollBackups: fc.constantFrom(-1, 0, 1, 2, 3, 10, 60),
  datePattern: fc.constantFrom('.yyyy-MM-dd', '_yyyyMMddHH', '.yyyy-MMM-dd', '_ddd', '.HH', '_yyyyMMddhh'),
  staticLogFileName: fc.boolean(),
  preserveLogFileNameExtension: fc.boolean(),
  countDirection: fc.constantFrom(-1, 1),
  encoding: fc.constantFrom('utf-8', 'utf-16', 'us-ascii'),
});
const CASES = fc.record({
  settings: SETTINGS,
  file: fc.constantFrom('a.log', 'logs/a.log', 'logs/', '%random.log', '%date{yyyyMMdd}.log', '%date{HH}.log'),
  extra: fc.constantFrom(
    '',
    '',
    '<appendToFile value="false" />',
    '<lockingModel type="log4net.Appender.FileAppender+MinimalLock" />',
    '<lockingModel type="log4net.Appender.FileAppender+InterProcessLock" />',
  ),
  frame: fc.constantFrom('', '<header value="[" /><footer value="]" />'),
  every: fc.constantFrom(1, 70, SECOND, 7 * SECOND, MINUTE, 5 * MINUTE, 20 * MINUTE, 7 * HOUR),
  starts: fc.constantFrom(1, 1, 2, 3, 17),
  events: fc.oneof(fc.integer({ min: 1, max: 200 }), fc.integer({ min: 600, max: 1500 })),
  log4net: fc.constantFrom('1.2.9', '1.2.10', '2.0.0', '2.0.3', '2.0.8', '2', '2.0.17', '3.1.0', '3.1.0', '3.5.0', '3'),
  // The second start is shortly before the clocks go back.
  start: fc.constantFrom('2026-03-14T09:26:53Z', '2026-10-24T21:59:58Z'),
});

/** Plays every event, each with its number as its message, and reads the answers from the files. */
function simulated(text: string, settings: HostSettings, starts: number, each: number, every: number) {
  const { configuration, host } = loadOrThrow(text, settings);
  const steps = Array.from({ length: starts * each }, (_, number): Step[] => [
    ...(number > 0 && number % each === 0 ? [{ restart: 'clean' as const }] : []),
    { log: { logger: 'Shop', level: 'INFO', message: `#${String(number).padStart(7, '0')}` } },
    { wait: every },
  ]).flat();
  const files = simulate(configuration, { version: 1, steps }, host, { traces: false }).files();
  const kept = files.flatMap((file) => [...file.text.matchAll(/#(\d+)/g)].map(([, number]) => Number(number)));
  const sinceOldest = starts * each - Math.min(...kept, starts * each);
  return {
    files: files.length,
    bytes: files.reduce((sum, { size }) => sum + size, 0),
    reachesBack: sinceOldest * every,
    hasGaps: kept.length < sinceOldest,
  };
}

test('bytes, files, reach and gaps are those of a full simulation', { timeout: 600_000 }, () => {
  const property = fc.property(CASES, ({ settings, file, extra, frame, every, starts, events, log4net, start }) => {
    // Renaming all backups at each roll makes the simulation slow, so that case gets fewer events.
    const renamesAll = [-1, 60].includes(settings.maxSizeRollBackups) && settings.countDirection < 0;
    const each = Math.ceil(
      Math.min(events, renamesAll ? 20 * settings.maxFileSize : Infinity, renamesAll ? 400 : Infinity) / starts,
    );
    const layout = `<layout type="log4net.Layout.PatternLayout"><conversionPattern value="%m%n" />${frame}</layout>`;
    const text = rolling(settings, 'RollingFile', extra + layout).replace(
      'value="a.log"',
      `type="log4net.Util.PatternString" value="${file}"`,
    );
    const host: HostSettings = { log4net, start, timeZone: 'Europe/Berlin' };
    const load = {
      perSecond: SECOND / every,
      messageSize: 8,
      period: starts * each * every,
      restartEvery: each * every,
    };
    const { samples, reachesBack, hasGaps } = forecastOf(text, load, host);
    const { files, bytes } = samples.at(-1)!;
    expect({ files, bytes, reachesBack, hasGaps }).toEqual(simulated(text, host, starts, each, every));
  });
  fc.assert(property, { seed: 1, numRuns: RUNS, endOnFailure: true });
});

test.each([
  ['dates of several lengths', { datePattern: '.yyyy-MM-dd', maxSizeRollBackups: 2 }, 1, 6000, 47 * MINUTE],
  ['minutes while the clocks go back', { datePattern: '_yyyyMMddHHmm', maxFileSize: 20 }, 1, 4000, 7 * SECOND],
  ['files that are deleted between two samples', { rollingStyle: 'Size', maxSizeRollBackups: 1 }, 600, 19, SECOND],
  ['dates that are long over', { maxSizeRollBackups: 2, maxFileSize: 20 }, 70, 23, 3 * HOUR],
  ['the file of every start', { rollingStyle: 'Once', maxSizeRollBackups: -1 }, 150, 2, HOUR],
])('what is skipped comes out as in a full simulation: %s', (_, settings, starts, each, every) => {
  const text = rolling({ maxFileSize: 50, ...settings });
  const host = { start: '2026-10-24T21:59:58Z', timeZone: 'Europe/Berlin' };
  const load = { perSecond: SECOND / every, messageSize: 8, period: starts * each * every, restartEvery: each * every };
  const { samples, reachesBack, hasGaps } = forecastOf(text, load, host);
  const { files, bytes } = samples.at(-1)!;
  expect({ files, bytes, reachesBack, hasGaps }).toEqual(simulated(text, host, starts, each, every));
});

test('size rolling agrees with arithmetic at any rate', { timeout: 600_000 }, () => {
  const cases = fc.record({
    perSecond: fc.constantFrom(0.01, 0.5, 1, 7, 20, 333, 1000, 50_000, 10_000_000),
    period: fc.constantFrom(HOUR, DAY, 30 * DAY, 365 * DAY),
    starts: fc.constantFrom(1, 1, 4, 36),
    maxFileSize: fc.constantFrom(1000, 2 ** 20, 10 * 2 ** 20),
    maxSizeRollBackups: fc.constantFrom(-1, 0, 1, 7, 10, 60),
    countDirection: fc.constantFrom(-1, 1),
  });
  const property = fc.property(cases, ({ perSecond, period, starts, ...settings }) => {
    const events = Math.round((perSecond * period) / SECOND);
    const perFile = Math.ceil(settings.maxFileSize / 100);
    const rolls = Math.ceil(events / perFile) - 1;
    const backups = settings.maxSizeRollBackups < 0 ? rolls : Math.min(rolls, settings.maxSizeRollBackups);
    const kept = events - (rolls - backups) * perFile;
    const text = rolling({ rollingStyle: 'Size', ...settings });
    const { samples, reachesBack, hasGaps } = forecastOf(text, { perSecond, period, restartEvery: period / starts });
    expect(samples.at(-1)?.files).toBe(backups + 1);
    expect(samples.at(-1)!.bytes / (100 * kept)).toBeCloseTo(1, 12);
    expect(Math.abs(reachesBack - (kept * SECOND) / perSecond)).toBeLessThanOrEqual(1);
    expect(hasGaps).toBe(false);
  });
  fc.assert(property, { seed: 1, numRuns: Math.ceil(RUNS / 3), endOnFailure: true });
});
