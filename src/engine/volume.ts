import { ROLLING_APPENDER } from '../catalog/types/files';
import { rollingSettings } from '../config/file-settings';
import type { Host } from '../config/host';
import type { AppenderConfig, Configuration } from '../config/model';
import { Appender } from './appenders/appender';
import { appenderKindOf } from './appenders/kinds';
import type { Sink } from './appenders/sink';
import { noHoldings, VolumeWorld, type Lines } from './volume-disk';
import { nameChangeOf, readAgain, reusesNumbers } from './volume-names';

const LONGEST_CLOCK_CHANGE = 2 * 3_600_000;

/** Events of one size at a steady pace, from the host's start. */
export interface EventRate {
  perSecond: number;
  /** The size of an event in bytes. It is a mean, so it may have a fraction. */
  size: number;
}

/** How long a run will last in ms, and whether the application will restart meanwhile. */
export interface Plan {
  span: number;
  restarts: boolean;
}

export interface DiskUse {
  bytes: number;
  files: number;
  /** When the oldest line that is left was written, in UTC milliseconds. It is absent when no line is left. */
  oldest?: number;
  /** Whether any line that is newer than the oldest is gone. */
  hasGaps: boolean;
}

/**
 * One file appender's own rolling logic, fed with sizes in place of text. It takes all the events up to the next roll
 * in one step, and once its size rolls have settled into a pattern, it skips over the repeats.
 */
export class VolumeRun {
  /** False when every roll has to be played, since log4net may write over earlier files. */
  readonly skipsRolls: boolean;
  private readonly world: VolumeWorld;
  private sink: Sink;
  /** How many events have come. */
  private events = 0;
  private starts = 0;
  /** The files that size rolls have begun since the last start or change of date, the newest last. */
  private rolled: Lines[] = [];
  private periodEnd = NaN;
  /** The last write filled the live file, so the next one begins with a size roll. */
  private isFull = false;
  /** Files that are counted but not on the virtual disk, since nothing will touch them again. */
  private settled = noHoldings();
  /** How many files are in rotation: the live one and its backups. */
  private readonly rotating: number;
  /** Whether rolls may also be skipped while the backups are fewer than their limit, if they will never reach it. */
  private readonly skipsBelowLimit: boolean;
  /** How many events will have come at the end of the run. */
  private readonly allEvents: number;
  /** How many events had come at the last start or change of date. */
  private eventsBeforeDate = 0;
  /** Each process has files of its own, which no later one looks at. */
  private readonly hasFilesPerProcess: boolean;

  /** `appender` is one of the configuration's own, or a changed copy of one, which restarts then keep as it is. */
  constructor(
    private readonly configuration: Configuration,
    private readonly appender: AppenderConfig,
    private readonly host: Host,
    private readonly stream: EventRate,
    { span, restarts }: Plan = { span: 0, restarts: false },
  ) {
    this.world = new VolumeWorld(host);
    const rolling = appender.type?.name === ROLLING_APPENDER ? rollingSettings(appender, host) : undefined;
    this.rotating = Math.max(rolling?.maxBackups ?? 0, 0) + 1;
    this.hasFilesPerProcess = restarts && nameChangeOf(configuration, appender, host) === 'process';
    this.skipsRolls =
      !rolling || !reusesNumbers(appender, rolling, host, { span, restarts: restarts && !this.hasFilesPerProcess });
    this.skipsBelowLimit =
      rolling !== undefined &&
      !restarts &&
      !reusesNumbers(appender, { ...rolling, maxBackups: -1 }, host, { span, restarts });
    this.allEvents = this.eventsBefore(host.start + span);
    this.sink = this.start(appender);
  }

  private start(config: AppenderConfig): Sink {
    this.starts++;
    this.periodEnd = NaN;
    this.isFull = false;
    return new Appender(config, appenderKindOf(config), this.world, () => undefined).start();
  }

  private timeOf(event: number): number {
    // The small term keeps a rounding error from putting an event a millisecond early.
    return this.host.start + Math.floor((event * 1000) / this.stream.perSecond + 1e-3);
  }

  /** The number of events that come before a time. */
  private eventsBefore(time: number): number {
    // The small term keeps a rounding error from counting an event that comes exactly at this time.
    return Math.ceil(((time - this.host.start) * this.stream.perSecond) / 1000 - 1e-7);
  }

  /** When the clocks go back, a time of day comes twice. This gives the first of the two that is still ahead. */
  private firstTimeThatReads(time: number): number {
    if (time === Infinity) return time;
    const { timeZone } = this.host;
    const offset = timeZone.offsetAt(time - LONGEST_CLOCK_CHANGE);
    const earlier = time - (offset - timeZone.offsetAt(time));
    return earlier < time && earlier > this.world.now && timeZone.offsetAt(earlier) === offset ? earlier : time;
  }

  /** A clean stop, and a start as a process with a new id. */
  restart(time: number): void {
    const { world, appender, configuration, host } = this;
    world.now = time;
    world.startedAt = time;
    this.sink.close?.();
    if (this.hasFilesPerProcess) {
      this.settled = world.disk.holdingsWith(this.settled);
      for (const { path } of world.disk.all()) world.disk.delete(path, 'deleted');
    }
    const processId = host.processId + this.starts;
    this.sink = this.start(readAgain(configuration, appender, { ...host, processId }, time));
  }

  /** Ends the run with a clean stop, which writes the layout's footer. */
  stop(): void {
    this.sink.close?.();
  }

  /** Takes the events before the time `end` in at most `steps` writes, and says whether it got there. */
  advance(end: number, steps = Infinity): boolean {
    const { world, stream } = this;
    const { disk } = world;
    const { bulk } = this.sink;
    const target = stream.size > 0 ? this.eventsBefore(end) : 0;
    for (let step = 0; bulk && this.events < target; step++) {
      if (step >= steps) return false;
      world.now = this.timeOf(this.events);
      const filesBefore = disk.fileCount;
      const { room, until: latest, closedSize } = bulk.prepare();
      const until = this.firstTimeThatReads(latest);
      // At a change of date, `until` may still be the end of the old date, so one event goes alone.
      const isNewDate = until !== this.periodEnd;
      const eventsPerFile = Math.max(Math.ceil(room / stream.size), 1);
      const last = Math.max(isNewDate ? 0 : Math.min(target, this.eventsBefore(until)), this.events + 1);
      if (isNewDate) {
        this.rolled = [];
        this.eventsBeforeDate = this.events;
      } else if (this.isFull && disk.live.count === 0 && this.skipsRolls) {
        this.rolled.push(disk.live);
        // One file is left to be written, since this roll has already begun it.
        const rolls = Math.ceil((last - this.events) / eventsPerFile) - 1;
        if (rolls > 0 && this.isSettled(last, eventsPerFile))
          this.skipRolls(rolls, eventsPerFile, disk.fileCount > filesBefore ? closedSize : undefined);
      }
      this.periodEnd = until;
      const count = Math.min(eventsPerFile, last - this.events);
      bulk.write(count * stream.size, this.timeOf(this.events + count - 1));
      disk.live.first = Math.min(disk.live.first, this.events);
      disk.live.count += count;
      this.events += count;
      this.isFull = count === eventsPerFile;
    }
    return true;
  }

  /** Whether each further size roll of this date changes the disk as the last one did. */
  private isSettled(last: number, eventsPerFile: number): boolean {
    if (this.rolled.length > this.rotating) return true;
    const events = Math.min(Math.max(this.allEvents, last), this.eventsBefore(this.periodEnd)) - this.eventsBeforeDate;
    // A date's first and last files may be partly filled, and one roll may have come before the count began.
    return this.skipsBelowLimit && this.rolled.length > 1 && events / eventsPerFile + 3 < this.rotating;
  }

  /** Counts size rolls without playing them. Each leaves one more file of `addedSize` bytes, or else none. */
  private skipRolls(rolls: number, eventsPerFile: number, addedSize: number | undefined): void {
    const events = rolls * eventsPerFile;
    this.events += events;
    this.rolled = this.rolled.slice(-this.rotating);
    if (addedSize === undefined) {
      // The files in rotation now stand for those that would have taken their places.
      for (const lines of this.rolled) lines.first += events;
      return;
    }
    this.settled.files += rolls;
    this.settled.bytes += rolls * addedSize;
    this.settled.count += events;
  }

  /** The files on the virtual disk, without those that are only counted. */
  get realFiles(): number {
    return this.world.disk.fileCount;
  }

  use(): DiskUse {
    const { bytes, files, first, count } = this.world.disk.holdingsWith(this.settled);
    return {
      bytes: Math.round(bytes),
      files,
      oldest: count > 0 ? this.timeOf(first) : undefined,
      // Above 2^53 events the sums are rounded, and that is no gap.
      hasGaps: count < (this.events - first) * (1 - 1e-13),
    };
  }
}
