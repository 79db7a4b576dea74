import { hasTrait } from '../../catalog/catalog';
import type { Host } from '../../config/host';
import { LimitError } from '../../config/limits';
import type { AppenderConfig, Configuration } from '../../config/model';
import { VolumeRun, type DiskUse, type EventRate } from '../../engine/volume';
import { boundOf } from './bound';
import { streamsInto, type Load } from './load';
import type { AppenderForecast, Sample } from './model';
import { renamesPerRoll } from './renames';
import { summaryOf } from './summary';

export type { AppenderForecast, Load, Sample };

const SAMPLES = 120;
const WRITES_BETWEEN_REPORTS = 200;
const RENAMES_BETWEEN_REPORTS = 2000;
/** A log has gaps when the disk holds less than this share of what was written since its oldest line. */
const SHARE_WITHOUT_GAPS = 0.9;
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
function writesPerReport(appender: AppenderConfig, stream: EventRate, { period }: Load, host: Host): number {
  const renames = renamesPerRoll(appender, stream, period, host);
  if (renames > FORECAST_LIMITS.renames)
    throw new LimitError(
      `${appender.name} would rename ${renames} backups in one roll; the limit of a forecast is ${FORECAST_LIMITS.renames}. Keep fewer or larger files, or set countDirection to 1, which renames none.`,
    );
  return Math.min(WRITES_BETWEEN_REPORTS, Math.ceil(RENAMES_BETWEEN_REPORTS / renames));
}

/** Runs one appender through the period. Yields its progress from 0 to 1, and returns at least two samples. */
function* sampleDiskUse(
  begin: () => VolumeRun,
  load: Load,
  start: number,
  steps: number,
): Generator<number, (Sample & DiskUse)[]> {
  const { period, restartEvery = Infinity } = load;
  const run = begin();
  const samples = [{ time: start, ...run.use() }];
  let restart = start + restartEvery;
  for (let index = 1; index <= SAMPLES; index++) {
    const time = start + Math.round((period * index) / SAMPLES);
    for (;;) {
      const arrived = run.advance(Math.min(time, restart), { steps, dated: index === SAMPLES });
      if (run.realFiles > FORECAST_LIMITS.files) {
        if (index > 1) return samples;
        // The files are too many even for the first interval, so that interval becomes the whole period.
        return yield* sampleDiskUse(begin, { ...load, period: period / SAMPLES }, start, steps);
      }
      yield (index - 1) / SAMPLES;
      if (!arrived) continue;
      if (restart >= time) break;
      run.restart(restart);
      restart += restartEvery;
    }
    samples.push({ time, ...run.use() });
  }
  return samples;
}

/**
 * Disk use under a load, for each file appender on its own. Yields its progress from 0 to 1 every few milliseconds, so
 * that a caller can show it or stop. Throws a LimitError.
 */
export function* forecast(configuration: Configuration, host: Host, load: Load): Generator<number, AppenderForecast[]> {
  checkLoad(load);
  const appenders: AppenderConfig[] = configuration.appenders.filter(
    ({ state, type }) => state === 'built' && hasTrait(type, 'writesFile'),
  );
  const forecasts: AppenderForecast[] = [];
  for (const { appender, isUpperBound, ...stream } of streamsInto(appenders, load, configuration, host)) {
    const work = sampleDiskUse(
      () => new VolumeRun(configuration, appender, host, stream, (load.restartEvery ?? Infinity) < load.period),
      load,
      host.start,
      writesPerReport(appender, stream, load, host),
    );
    let step = work.next();
    for (; !step.done; step = work.next()) yield (forecasts.length + step.value) / appenders.length;
    const { time = host.start, oldest = time, bytes = 0 } = step.value.at(-1) ?? {};
    const bytesPerDay = (stream.perSecond * stream.size * DAY) / 1000;
    const reachesBack = time - oldest;
    const facts = {
      appender: appender.name,
      bytesPerDay,
      isUpperBound,
      samples: step.value.map((sample) => ({ time: sample.time, bytes: sample.bytes, files: sample.files })),
      bound: bytes > 0 && bytesPerDay > 0 ? boundOf(configuration, appender, host, load, stream) : undefined,
      reachesBack,
      hasGaps: bytes + 2 * stream.size < (SHARE_WITHOUT_GAPS * bytesPerDay * reachesBack) / DAY,
    };
    forecasts.push({ ...facts, summary: summaryOf(facts, load) });
  }
  return forecasts;
}
