import { rollingSettings } from '../../config/file-settings';
import type { Host } from '../../config/host';
import { LimitError } from '../../config/limits';
import type { AppenderConfig, Configuration } from '../../config/model';
import { VolumeRun, type DiskUse, type EventRate } from '../../engine/volume';
import { backupsFollowed } from './backups';
import type { Load } from './load';
import type { Sample } from './model';

const SAMPLES = 120;
const MOST_FILES = 200_000;
/** The number of backups that one roll may rename. */
const MOST_RENAMES = 5000;
/** The work of all appenders together, in the units of engine/volume-work.ts. */
export const MOST_WORK = 2_000_000;
const WORK_BETWEEN_REPORTS = 10_000;

/** The work that the appenders of one forecast may still do. */
export interface Budget {
  left: number;
}

export interface Sampled {
  /** There are at least two. */
  uses: (Sample & DiskUse)[];
  /** What was too many to follow, if the samples end before the period does. */
  tooMany?: 'files' | 'rolls and restarts';
}

function checkRenames(appender: AppenderConfig, backups: number, host: Host): void {
  if (backups > MOST_RENAMES && !rollingSettings(appender, host).countsUp)
    throw new LimitError(
      `${appender.name} would rename ${backups} backups in one roll; the limit of a forecast is ${MOST_RENAMES}. Keep fewer or larger files, or set countDirection to 1, which renames none.`,
    );
}

/** Runs one appender through the period. Yields its progress from 0 to 1 after equal amounts of work. */
export function* sampleDiskUse(
  configuration: Configuration,
  appender: AppenderConfig,
  host: Host,
  stream: EventRate,
  { period, restartEvery = Infinity }: Pick<Load, 'period' | 'restartEvery'>,
  budget: Budget,
): Generator<number, Sampled> {
  const { start } = host;
  const run = new VolumeRun(configuration, appender, host, stream, { span: period, restarts: restartEvery < period });
  const backupsWithin = (span: number): number =>
    backupsFollowed(appender, stream, span, host, run.shortcuts.skipsRolls);
  checkRenames(appender, backupsWithin(period), host);
  // When the files are too many even for the first interval, that interval becomes the whole period.
  if (backupsWithin(Math.min(period / SAMPLES, restartEvery)) > MOST_FILES) {
    const shorter = { period: period / SAMPLES, restartEvery };
    const { uses } = yield* sampleDiskUse(configuration, appender, host, stream, shorter, budget);
    return { uses, tooMany: 'files' };
  }
  const uses = [{ time: start, ...run.use() }];
  let restart = start + restartEvery;
  let reportedWork = 0;
  for (let index = 1; index <= SAMPLES; index++) {
    const time = start + Math.round((period * index) / SAMPLES);
    for (;;) {
      const workLimit = reportedWork + WORK_BETWEEN_REPORTS;
      const end = Math.min(time, restart);
      const arrived = run.advance(end, workLimit, time);
      if (arrived && restart >= time) break;
      if (run.work >= workLimit) {
        budget.left -= run.work - reportedWork;
        reportedWork = run.work;
        if (run.realFiles > MOST_FILES || budget.left < 0) {
          if (index === 1) uses.push({ time: Math.min(end, run.nextEventTime), ...run.use() });
          return { uses, tooMany: run.realFiles > MOST_FILES ? 'files' : 'rolls and restarts' };
        }
        yield (index - 1) / SAMPLES;
      }
      if (!arrived) continue;
      run.restart(restart);
      restart += restartEvery;
    }
    if (index === SAMPLES) run.stop();
    uses.push({ time, ...run.use() });
  }
  return { uses };
}
