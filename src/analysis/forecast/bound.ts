import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { versionOf } from '../../catalog/releases';
import { ROLLING_APPENDER } from '../../catalog/types/files';
import { appendsToFile, rollingSettings } from '../../config/file-settings';
import type { Host } from '../../config/host';
import type { AppenderConfig, Configuration } from '../../config/model';
import { compileDateFormat } from '../../dotnet/date-format';
import { VolumeRun, type EventRate } from '../../engine/volume';
import { CALENDAR_CYCLE, nameChangeOf } from '../../engine/volume-names';
import { withValues } from '../routing/isolate';
import { forgetsBackups, stopOf } from './faults';
import type { Load } from './load';

/**
 * Whether disk use has a ceiling. `reason` completes the words "because …". `bytes` is absent when the ceiling cannot
 * be calculated, so that only the forecast's own peak can tell.
 */
export type Bound =
  { bounded: false; reason: string } | { bounded: true; reason: string; bytes?: number; files?: number };

/** A trial takes longer with every backup, so it keeps at most this many. Each further backup adds one file. */
const MOST_BACKUPS_TRIED = 20;

/** How many files one date keeps at most, found by rolling until the number stands still; undefined if it never does. */
function filesPerDate(configuration: Configuration, appender: AppenderConfig, host: Host): number | undefined {
  const { maxBackups } = rollingSettings(appender, host);
  const tried = Math.min(maxBackups, MOST_BACKUPS_TRIED);
  // The trial has no restarts, so it leaves out a locking model that may need one after each roll.
  const settings = appender.settings.filter(({ info }) => info?.name !== 'lockingModel');
  const small = withValues(
    { ...appender, settings },
    {
      maxFileSize: { kind: 'number', number: 1 },
      maxSizeRollBackups: { kind: 'number', number: tried },
    },
  );
  const run = new VolumeRun(configuration, small, host, { perSecond: 1e6, size: 1 });
  // Every event fills a file, so each millisecond brings a thousand rolls.
  run.advance(host.start + 1);
  const early = run.use().files;
  run.advance(host.start + 2);
  const late = run.use().files;
  const untried = maxBackups - tried;
  return early === late ? early + untried : undefined;
}

/** The ceiling of the files that come from one value of the `file` setting. */
function boundOfOneName(
  configuration: Configuration,
  appender: AppenderConfig,
  host: Host,
  load: Load,
  stream: EventRate,
): Bound {
  const rolling = appender.type?.name === ROLLING_APPENDER ? rollingSettings(appender, host) : undefined;
  const startsAfresh = load.restartEvery !== undefined && !appendsToFile(appender);
  if (rolling?.byDate) {
    const format = compileDateFormat(rolling.datePattern, host);
    const limit =
      rolling.maxBackups > 0 ? `, and the limit of ${rolling.maxBackups} backups counts within one date only` : '';
    return format(host.start, 0) === format(host.start + CALENDAR_CYCLE, 0)
      ? {
          bounded: true,
          reason: 'its date pattern has no year, so names come round again and old files are overwritten',
        }
      : { bounded: false, reason: `log4net never deletes the files of earlier dates${limit}` };
  }
  const restarts = load.restartEvery !== undefined;
  const numbersLiveFile = rolling?.countsUp === true && !rolling.fixedName;
  if (restarts && numbersLiveFile && hasBehaviour(host, 'numbersEveryOpening'))
    return { bounded: false, reason: 'each start begins a new file, and none is deleted' };
  if (!rolling?.bySize && !startsAfresh) return { bounded: false, reason: 'it only ever appends to one file' };
  if (rolling && restarts && forgetsBackups(appender, host))
    return {
      bounded: true,
      reason: `log4net ${versionOf(host.log4net)} loses count of the backups at each start, and writes over them`,
    };
  if (!rolling?.bySize) {
    const keepsAll = (rolling?.maxBackups ?? 0) < 0 && !numbersLiveFile;
    return keepsAll
      ? { bounded: false, reason: 'it keeps the file of every start' }
      : { bounded: true, reason: 'each start begins a new file, and the oldest goes' };
  }
  const files = filesPerDate(configuration, appender, host);
  if (files === undefined)
    return {
      bounded: false,
      reason:
        rolling.maxBackups > 0
          ? 'log4net fails to find its old backups under these names, and deletes none'
          : 'it keeps every backup',
    };
  // log4net rolls only once the limit is reached, so a file holds a whole number of events, and at least one.
  const fileSize = Math.max(Math.ceil(rolling.maxSize / stream.size), 1) * stream.size;
  return {
    bounded: true,
    reason: files === 1 ? 'it empties its file at the size limit' : 'it deletes the oldest backup at each roll',
    bytes: Math.round(files * fileSize),
    files,
  };
}

/** Whether an appender's disk use has a ceiling under a load that goes on for ever. */
export function boundOf(...input: Parameters<typeof boundOfOneName>): Bound {
  const [configuration, appender, host, load, stream] = input;
  const stop = stopOf(appender, host, load, stream);
  if (stop && !(stop.isMendedByRestart && load.restartEvery !== undefined))
    return { bounded: true, reason: stop.reason };
  const change = load.restartEvery === undefined ? undefined : nameChangeOf(configuration, appender, host);
  if (change === 'process' || change === 'time')
    return { bounded: false, reason: 'a start gives the file a new name, and log4net never deletes the old ones' };
  const bound = boundOfOneName(...input);
  return change && bound.bounded
    ? {
        bounded: true,
        reason: 'a start may give the file a new name, but the date in it has no year, so names come round again',
      }
    : bound;
}
