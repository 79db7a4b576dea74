import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadOrThrow } from '../../engine/load';
import type { HostSettings, Step } from '../../engine/scenario';
import { simulate } from '../../engine/simulate';
import { appender, config, layout, set } from '../../rules/testing/checking';
import { forecast, type Load } from './forecast';

const [MINUTE, DAY] = [60_000, 86_400_000];
const BUSY: Load = {
  perSecond: 1000,
  messageSize: 98,
  period: 30 * DAY,
  mix: [{ logger: 'Shop', level: 'INFO', weight: 1 }],
};
const rolling = (values: object, type = 'RollingFile') =>
  config(appender('A', type, set({ file: 'a.log', ...values }) + layout()));

function forecastOf(text: string, load: Partial<Load> = {}, settings?: HostSettings) {
  const { configuration, host } = loadOrThrow(text, settings);
  const work = forecast(configuration, host, { ...BUSY, ...load });
  for (;;) {
    const step = work.next();
    if (step.done) return step.value[0]!;
  }
}

test('sizes in place of text give the disk of a full simulation', () => {
  const settings = fc.record({
    rollingStyle: fc.constantFrom('Size', 'Date', 'Composite', 'Once'),
    maxFileSize: fc.integer({ min: 1, max: 400 }),
    maxSizeRollBackups: fc.integer({ min: -1, max: 3 }),
    datePattern: fc.constantFrom('.yyyy-MM-dd', '_yyyyMMddHH'),
    staticLogFileName: fc.boolean(),
    preserveLogFileNameExtension: fc.boolean(),
    countDirection: fc.constantFrom(-1, 1),
    encoding: fc.constantFrom('utf-8', 'utf-16', 'us-ascii'),
  });
  const run = fc.record({
    minutes: fc.constantFrom(1, 5, 20),
    runs: fc.integer({ min: 1, max: 3 }),
    each: fc.integer({ min: 1, max: 400 }),
    log4net: fc.constantFrom('2', '3'),
  });
  const property = fc.property(settings, run, (values, { minutes, runs, each, log4net }) => {
    const text = rolling(values);
    const hostSettings: HostSettings = { log4net, timeZone: 'Europe/Berlin' };
    const { configuration, host } = loadOrThrow(text, hostSettings);
    const log: Step = {
      log: { logger: 'Shop', level: 'INFO', message: 'x'.repeat(18) },
      repeat: each,
      every: minutes * MINUTE,
    };
    const steps = Array.from({ length: runs }, (): Step[] => [{ restart: 'clean' }, log])
      .flat()
      .slice(1);
    const files = simulate(configuration, { version: 1, steps }, host, { traces: false }).files();
    const restartEvery = each * minutes * MINUTE;
    const load = { perSecond: 1 / (60 * minutes), messageSize: 18, period: runs * restartEvery, restartEvery };
    expect(forecastOf(text, load, hostSettings).samples.at(-1)).toMatchObject({
      files: files.length,
      bytes: files.reduce((sum, { size }) => sum + size, 0),
    });
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('skipping settled rolls changes nothing', () => {
  const property = fc.property(
    fc.integer({ min: -1, max: 3 }),
    fc.boolean(),
    fc.constantFrom(-1, 1),
    (maxSizeRollBackups, staticLogFileName, countDirection) => {
      fc.pre(maxSizeRollBackups >= 0 || countDirection > 0);
      const text = rolling({
        rollingStyle: 'Size',
        maxFileSize: 30,
        maxSizeRollBackups,
        staticLogFileName,
        countDirection,
      });
      const { configuration, host } = loadOrThrow(text);
      const steps = [{ log: { logger: 'Shop', level: 'INFO', message: 'x'.repeat(18) }, repeat: 3000, every: 1000 }];
      const files = simulate(configuration, { version: 1, steps }, host, { traces: false }).files();
      const last = forecastOf(text, { perSecond: 1, messageSize: 18, period: 3_000_000 }).samples.at(-1);
      expect(last).toMatchObject({ files: files.length, bytes: files.reduce((sum, { size }) => sum + size, 0) });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 12 });
});

test('size rolling is bounded, and says how far back it reaches', () => {
  expect(forecastOf(rolling({ rollingStyle: 'Size', maxSizeRollBackups: 5 })).summary).toEqual([
    'Disk use is bounded at 60 MB in 6 files, because it deletes the oldest backup at each roll.',
    expect.stringMatching(/^A is given 8.05 GB a day. After 30 days it holds 5\d(\.\d)? MB in 6 files.$/),
    expect.stringMatching(/^The log then reaches back (9|10) minutes.$/),
  ]);
});

test.each([
  [rolling({ maxSizeRollBackups: 5 }), {}, 'counts within one date only'],
  [rolling({ rollingStyle: 'Size', maxSizeRollBackups: -1 }), {}, 'keeps every backup'],
  [rolling({}, 'File'), {}, 'only ever appends'],
  [
    rolling({ rollingStyle: 'Size', maxSizeRollBackups: 5 }).replace(
      'value="a.log"',
      'type="log4net.Util.PatternString" value="%date{yyyyMMdd}.log"',
    ),
    { restartEvery: DAY },
    'new name',
  ],
])('case %# grows without bound', (text, load, reason) => {
  const { bound, samples } = forecastOf(text, { period: 4 * DAY, ...load });
  expect(bound).toEqual({ bounded: false, reason: expect.stringContaining(reason) });
  expect(samples.at(-1)!.bytes).toBeGreaterThan(1.5 * samples[50]!.bytes);
});

test('only the part of the mix that reaches an appender counts', () => {
  const mix = [
    { logger: 'Shop', level: 'INFO', weight: 9 },
    { logger: 'Shop', level: 'ERROR', weight: 1 },
  ];
  expect(forecastOf(rolling({ threshold: 'ERROR' }, 'File'), { mix, period: DAY }).samples.at(-1)?.bytes).toBe(
    100 * 86_400 * 100,
  );
});

test('refuses thousands of renames in one roll, but only where the load leads to them', () => {
  const many = { maxSizeRollBackups: 1_000_000, maximumFileSize: '1MB' };
  expect(() => forecastOf(rolling({ ...many, rollingStyle: 'Size' }))).toThrow('the limit of a forecast is 5000');
  const hourly = rolling({ ...many, maximumFileSize: '200MB', datePattern: '.yyyyMMddHH' });
  expect(forecastOf(hourly, { period: 125 * DAY }).samples.at(-1)?.files).toBe(6000);
});

test('files that are too many before the first sample still give a forecast', () => {
  const upwards = { rollingStyle: 'Size', countDirection: 1, staticLogFileName: false };
  const text = rolling({ ...upwards, maxFileSize: 1, maxSizeRollBackups: 1_000_000 });
  const { samples, summary } = forecastOf(text, { period: 8 * 60 * MINUTE });
  expect(samples[1]).toMatchObject({ files: 2000, bytes: 200_000 });
  expect(summary.at(-1)).toContain('too many to follow');
});

test.each([19, 20, 21, 50])('the bound with %i backups counts each of them and the current file', (backups) => {
  const text = rolling({ rollingStyle: 'Size', maxFileSize: 1000, maxSizeRollBackups: backups });
  const { bound, samples } = forecastOf(text, { perSecond: 10, period: 2 * MINUTE });
  expect(bound).toMatchObject({ bounded: true, files: backups + 1, bytes: (backups + 1) * 1000 });
  expect(samples.at(-1)?.files).toBe(backups + 1);
});
