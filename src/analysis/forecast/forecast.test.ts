import { expect, test } from 'vitest';
import { forecastOf, rolling } from './testing/forecasting';

const [MINUTE, DAY] = [60_000, 86_400_000];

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

test('twenty years of dates are followed to the end', () => {
  const { samples } = forecastOf(rolling({ maxSizeRollBackups: 10 }), { period: 7300 * DAY });
  expect(samples.at(-1)?.files).toBe(7301 * 11);
});

test.each([19, 20, 21, 50])('the bound with %i backups counts each of them and the current file', (backups) => {
  const text = rolling({ rollingStyle: 'Size', maxFileSize: 1000, maxSizeRollBackups: backups });
  const { bound, samples } = forecastOf(text, { perSecond: 10, period: 2 * MINUTE });
  expect(bound).toMatchObject({ bounded: true, files: backups + 1, bytes: (backups + 1) * 1000 });
  expect(samples.at(-1)?.files).toBe(backups + 1);
});
