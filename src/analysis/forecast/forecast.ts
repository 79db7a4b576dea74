import { hasTrait } from '../../catalog/catalog';
import { rollingSettings } from '../../config/file-settings';
import { nullTextOf, type Host } from '../../config/host';
import { LimitError } from '../../config/limits';
import type { AppenderConfig, Configuration } from '../../config/model';
import { VolumeRun, type DiskUse, type EventRate } from '../../engine/volume';
import { nameChangeOf } from '../../engine/volume-names';
import { listOf } from '../../text/phrase';
import { backupsFollowed } from './backups';
import { boundOf } from './bound';
import { caveatsOf, fromAnotherLibrary } from './caveats';
import { stopOf } from './faults';
import { streamsInto, type AppenderStream, type Load } from './load';
import type { AppenderForecast, Sample } from './model';
import { openingsOf, type Opening } from './openings';
import { summaryOf } from './summary';

export type { AppenderForecast, Load, Sample };

const SAMPLES = 120;
const WRITES_BETWEEN_REPORTS = 200;
const RENAMES_BETWEEN_REPORTS = 2000;
const DAY = 86_400_000;
const FORECAST_LIMITS = {
  files: 200_000,
  /** The number of backups that one roll may rename. */
  renames: 5000,
  restarts: 100_000,
  period: 20 * 366 * DAY,
  perSecond: 10_000_000,
  messageSize: 1_000_000,
} as const;

function checkLoad({ period, restartEvery = Infinity, perSecond, messageSize, mix }: Load): void {
  const limits = FORECAST_LIMITS;
  const sizes = [messageSize, ...mix.map((share) => share.messageSize ?? 0)];
  if (!(period > 0 && period <= limits.period))
    throw new LimitError('The period must be above zero and at most 20 years.');
  if (!(perSecond > 0 && perSecond <= limits.perSecond))
    throw new LimitError(`The rate must be above zero and at most ${limits.perSecond} events a second.`);
  if (!sizes.every((size) => size >= 0 && size <= limits.messageSize))
    throw new LimitError(`A message may have at most ${limits.messageSize} characters.`);
  if (!(restartEvery > 0 && period / restartEvery <= limits.restarts))
    throw new LimitError(`A forecast may have at most ${limits.restarts} restarts.`);
}

/** How many writes to take between two reports of progress. Throws a LimitError. */
function writesPerReport(appender: AppenderConfig, backups: number, host: Host): number {
  const renames = rollingSettings(appender, host).countsUp ? 0 : backups;
  if (renames > FORECAST_LIMITS.renames)
    throw new LimitError(
      `${appender.name} would rename ${renames} backups in one roll; the limit of a forecast is ${FORECAST_LIMITS.renames}. Keep fewer or larger files, or set countDirection to 1, which renames none.`,
    );
  return Math.min(WRITES_BETWEEN_REPORTS, Math.ceil(RENAMES_BETWEEN_REPORTS / renames));
}

/** Runs one appender through the period. Yields its progress from 0 to 1, and returns at least two samples. */
function* sampleDiskUse(
  configuration: Configuration,
  appender: AppenderConfig,
  host: Host,
  stream: EventRate,
  { period, restartEvery = Infinity }: Pick<Load, 'period' | 'restartEvery'>,
): Generator<number, (Sample & DiskUse)[]> {
  const { start } = host;
  const run = new VolumeRun(configuration, appender, host, stream, { span: period, restarts: restartEvery < period });
  const backupsWithin = (span: number): number => backupsFollowed(appender, stream, span, host, run.skipsRolls);
  const steps = writesPerReport(appender, backupsWithin(period), host);
  // When the files are too many even for the first interval, that interval becomes the whole period.
  const shorter = sampleDiskUse(configuration, appender, host, stream, { period: period / SAMPLES, restartEvery });
  if (backupsWithin(Math.min(period / SAMPLES, restartEvery)) > FORECAST_LIMITS.files) return yield* shorter;
  const samples = [{ time: start, ...run.use() }];
  let restart = start + restartEvery;
  for (let index = 1; index <= SAMPLES; index++) {
    const time = start + Math.round((period * index) / SAMPLES);
    for (;;) {
      const arrived = run.advance(Math.min(time, restart), steps);
      if (run.realFiles > FORECAST_LIMITS.files) return index > 1 ? samples : yield* shorter;
      yield (index - 1) / SAMPLES;
      if (!arrived) continue;
      if (restart >= time) break;
      run.restart(restart);
      restart += restartEvery;
    }
    if (index === SAMPLES) run.stop();
    samples.push({ time, ...run.use() });
  }
  return samples;
}

/** Forecasts one file appender. Yields its progress from 0 to 1. */
function* forecastOne(
  configuration: Configuration,
  host: Host,
  load: Load,
  { appender, isUpperBound, lacksValues, ...given }: AppenderStream,
  { obstacle, sharedWith }: Opening = { sharedWith: [] },
): Generator<number, AppenderForecast> {
  const stream = obstacle ? { perSecond: 0, size: 0 } : given;
  const uses = yield* sampleDiskUse(configuration, appender, host, stream, load);
  const { time = host.start, oldest = time, hasGaps = false } = uses.at(-1) ?? {};
  const bytesPerDay = (stream.perSecond * stream.size * DAY) / 1000;
  const bound = bytesPerDay > 0 ? boundOf(configuration, appender, host, load, stream) : undefined;
  // A start that loses count of the backups leaves some behind, so only the forecast's own peak can tell the ceiling.
  const isExceeded = bound?.bounded === true && uses.some(({ files }) => files > (bound.files ?? Infinity));
  const caveats = caveatsOf(appender, load, configuration, host);
  const stop = bound && stopOf(appender, host, load, stream);
  if (stop) caveats.push(`Events are lost, because ${stop.reason}.`);
  if (bound && lacksValues)
    caveats.push(
      `Values that the application sets, such as properties, are unknown and counted as ${nullTextOf(host)}.`,
    );
  if (bound && sharedWith.length > 0)
    caveats.push(`It shares its file with ${listOf(sharedWith)}. The figures are those that it would have alone.`);
  if (bound?.bounded && load.restartEvery === undefined && nameChangeOf(configuration, appender, host))
    caveats.push('This holds without restarts: a start can give the file a new name, and the old files then stay.');
  const facts = {
    appender: appender.name,
    isSimulated: true,
    obstacle,
    bytesPerDay,
    isUpperBound: isUpperBound && !obstacle,
    samples: uses.map(({ time, bytes, files }) => (obstacle ? { time, bytes: 0, files: 0 } : { time, bytes, files })),
    bound: isExceeded ? { bounded: true, reason: bound.reason } : bound,
    reachesBack: time - oldest,
    hasGaps,
    caveats,
  };
  return { ...facts, summary: summaryOf(facts, load) };
}

function notSimulated(appender: AppenderConfig): AppenderForecast {
  return {
    appender: appender.name,
    isSimulated: false,
    bytesPerDay: 0,
    isUpperBound: false,
    samples: [],
    reachesBack: 0,
    hasGaps: false,
    caveats: [],
    summary: [`${fromAnotherLibrary('appender', appender)}, so any disk that it uses is not counted.`],
  };
}

/**
 * Disk use under a load, for each file appender, followed by the appenders from other libraries. Yields its progress
 * from 0 to 1 every few milliseconds, so that a caller can show it or stop. Throws a LimitError.
 */
export function* forecast(configuration: Configuration, host: Host, load: Load): Generator<number, AppenderForecast[]> {
  checkLoad(load);
  const built = configuration.appenders.filter(({ state }) => state === 'built');
  const appenders = built.filter(({ type }) => hasTrait(type, 'writesFile'));
  const openings = openingsOf(configuration, host);
  const forecasts: AppenderForecast[] = [];
  for (const stream of streamsInto(appenders, load, configuration, host)) {
    const work = forecastOne(configuration, host, load, stream, openings.get(stream.appender));
    let step = work.next();
    for (; !step.done; step = work.next()) yield (forecasts.length + step.value) / appenders.length;
    forecasts.push(step.value);
  }
  return [...forecasts, ...built.filter(({ origin }) => origin === 'foreign').map(notSimulated)];
}
