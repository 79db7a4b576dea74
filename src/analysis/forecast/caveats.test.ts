import { expect, test } from 'vitest';
import { forecastOf, forecastsOf, rolling } from './testing/forecasting';

const DAY = 86_400_000;
const ONE_A_SECOND = { perSecond: 1, period: DAY };
const SIZED = { rollingStyle: 'Size', maximumFileSize: '10MB', maxSizeRollBackups: 5 };
const pattern = (text: string, more = '') =>
  `<layout type="log4net.Layout.PatternLayout">${more}<conversionPattern value="${text}" /></layout>`;
const named = (name: string) =>
  rolling(SIZED).replace('value="a.log"', `type="log4net.Util.PatternString" value="${name}"`);
const file = (name: string, body = '') =>
  `<appender name="${name}" type="log4net.Appender.FileAppender"><file value="a.log" />${body}${pattern('%m%n')}</appender>`;
const attached = (appenders: string, ...names: string[]) =>
  `<log4net>${appenders}<root>${names.map((name) => `<appender-ref ref="${name}" />`).join('')}</root></log4net>`;

test('ten backups of 10 MB reach back 15 hours at 2,000 bytes a second', () => {
  const { summary } = forecastOf(rolling({ ...SIZED, maxSizeRollBackups: 10 }), { perSecond: 20 });
  expect(summary.at(-1)).toBe('The log then reaches back 15 hours.');
});

test.each(['a-%processid.log', '%processid/a.log', 'a-%random{8}.log', 'a-%date{yyyyMMdd}.log'])(
  'each start leaves the files of %s behind',
  (name) => {
    const result = forecastOf(named(name), { perSecond: 10, period: 20 * DAY, restartEvery: DAY });
    // A day's 864,000 lines fill eight files of 104,858, of which five stay, and begin a ninth.
    expect(result.samples.at(-1)).toMatchObject({ files: 120, bytes: 20 * 100 * (864_000 - 3 * 104_858) });
    expect(result).toMatchObject({ bound: { bounded: false }, hasGaps: true });
    expect(forecastOf(named(name), ONE_A_SECOND).caveats).toEqual([expect.stringContaining('without restarts')]);
  },
);

test('a name that comes round again has no ceiling of one set of files', () => {
  const { bound, samples } = forecastOf(named('a-%date{ddd}.log'), { period: 20 * DAY, restartEvery: DAY });
  expect(bound).toEqual({ bounded: true, reason: expect.stringContaining('come round') });
  expect(samples.at(-1)?.files).toBe(42);
});

test.each([
  ['JsonLayout comes from another library', '<layout type="Shop.JsonLayout, Shop" />'],
  [
    '%order comes from another library',
    pattern('%order%m%n', '<converter><name value="order" /><type value="Shop.Order, Shop" /></converter>'),
  ],
  ['Sampler comes from another library', `<filter type="Shop.Sampler, Shop" />${pattern('%m%n')}`],
  ['LEAST', `<threshold value="\${LEAST}" />${pattern('%m%n')}`],
  ['token Least', `<threshold value="#{Least}" />${pattern('%m%n')}`],
])('the forecast says "%s", and counts no placeholder', (words, body) => {
  const { caveats, summary, bytesPerDay } = forecastOf(rolling({}, 'File', body), ONE_A_SECOND);
  expect(caveats).toEqual([expect.stringContaining(words)]);
  expect(summary).toContain(caveats[0]);
  expect(bytesPerDay).toBe(8_640_000);
});

test('an unknown level of a logger and a missing property are named, and a known value is not', () => {
  const text = attached(file('A'), 'A').replace('<root>', '<root><level value="$(Least)" />');
  expect(forecastOf(text, ONE_A_SECOND).caveats).toEqual([expect.stringContaining('token Least')]);
  const known = rolling({ threshold: '${LEAST}' }, 'File');
  expect(forecastOf(known, ONE_A_SECOND, { env: { LEAST: 'INFO' } }).caveats).toEqual([]);
  const withProperty = rolling({}, 'File', pattern('%property{user}%m'));
  expect(forecastOf(withProperty, ONE_A_SECOND).caveats).toEqual([expect.stringContaining('(null)')]);
});

test('an appender from another library is named, also where it forwards', () => {
  const relay = '<appender name="Relay" type="Shop.Relay, Shop"><appender-ref ref="A" /></appender>';
  expect(forecastsOf(attached(relay + file('A'), 'Relay'), ONE_A_SECOND)).toMatchObject([
    { appender: 'A', bytesPerDay: 8_640_000, caveats: [expect.stringContaining('it is taken to pass')] },
    { appender: 'Relay', isSimulated: false, summary: [expect.stringContaining('not simulated')] },
  ]);
});

const MINIMAL = '<lockingModel type="log4net.Appender.FileAppender+MinimalLock" />';

test.each([
  ['', 'B', 'A'],
  [MINIMAL, 'A', 'B'],
])('an appender that is locked out is credited with nothing (%#)', (lock, loser, holder) => {
  const results = forecastsOf(attached(file('A', lock) + file('B'), 'A', 'B'), ONE_A_SECOND);
  const lockedOut = results.find(({ appender }) => appender === loser)!;
  expect(lockedOut).toMatchObject({ bytesPerDay: 0, bound: undefined });
  expect(lockedOut.samples.at(-1)).toMatchObject({ bytes: 0, files: 0 });
  expect(lockedOut.summary).toEqual([
    expect.stringMatching(`writes nothing, because it is locked out of .*a.log by ${holder}`),
  ]);
  expect(results.find(({ appender }) => appender === holder)?.bytesPerDay).toBe(8_640_000);
});

test('appenders that both get into one file say so', () => {
  const results = forecastsOf(attached(file('A', MINIMAL) + file('B', MINIMAL), 'A', 'B'), ONE_A_SECOND);
  expect(results.map(({ caveats }) => caveats)).toEqual([
    [expect.stringContaining('shares its file with B')],
    [expect.stringContaining('shares its file with A')],
  ]);
});
