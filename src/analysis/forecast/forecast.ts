import { hasTrait } from '../../catalog/catalog';
import { nullTextOf, type Host } from '../../config/host';
import { LimitError } from '../../config/limits';
import type { AppenderConfig, Configuration } from '../../config/model';
import { nameChangeOf } from '../../engine/volume-names';
import { listOf } from '../../text/phrase';
import { boundOf } from './bound';
import { caveatsOf, fromAnotherLibrary } from './caveats';
import { stopOf } from './faults';
import { streamsInto, type AppenderStream, type Load } from './load';
import type { AppenderForecast, Sample } from './model';
import { openingsOf, type Opening } from './openings';
import { MOST_WORK, sampleDiskUse, type Budget } from './sampling';
import { summaryOf } from './summary';

export type { AppenderForecast, Load, Sample };

const DAY = 86_400_000;
const FORECAST_LIMITS = {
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

/** Forecasts one file appender. Yields its progress from 0 to 1. */
function* forecastOne(
  configuration: Configuration,
  host: Host,
  load: Load,
  budget: Budget,
  { appender, isUpperBound, lacksValues, ...given }: AppenderStream,
  { obstacle, sharedWith }: Opening = { sharedWith: [] },
): Generator<number, AppenderForecast> {
  const stream = obstacle ? { perSecond: 0, size: 0 } : given;
  const { uses, tooMany } = yield* sampleDiskUse(configuration, appender, host, stream, load, budget);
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
  return { ...facts, summary: summaryOf(facts, tooMany) };
}

/** Lets the tasks take turns, so that the quick ones finish before the slow ones use up the budget. */
function* inTurns<Result>(tasks: Generator<number, Result>[]): Generator<number, Result[]> {
  const results: Result[] = [];
  const unfinished = new Map(tasks.map((task, index) => [task, { index, share: 0 }]));
  let done = 0;
  while (unfinished.size > 0)
    for (const [task, state] of unfinished) {
      const step = task.next();
      const share = step.done ? 1 : step.value;
      done += share - state.share;
      state.share = share;
      if (step.done) {
        results[state.index] = step.value;
        unfinished.delete(task);
      }
      yield Math.min(done / tasks.length, 1);
    }
  return results;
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
  const budget = { left: MOST_WORK };
  const forecasts = yield* inTurns(
    streamsInto(appenders, load, configuration, host).map((stream) =>
      forecastOne(configuration, host, load, budget, stream, openings.get(stream.appender)),
    ),
  );
  return [...forecasts, ...built.filter(({ origin }) => origin === 'foreign').map(notSimulated)];
}
