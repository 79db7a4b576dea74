import type { Host } from '../config/host';
import type { AppenderConfig, Configuration } from '../config/model';
import { Appender } from './appenders/appender';
import { appenderKindOf } from './appenders/kinds';
import type { Bulk, Sink } from './appenders/sink';
import { EventClock } from './volume-clock';
import { addHoldings, noHoldings, VolumeWorld, type Holdings, type Lines } from './volume-disk';
import { laterFileOf, nameChangeOf, readAgain, type LaterFile } from './volume-names';
import { shortcutsFor, type Plan, type Shortcuts } from './volume-shortcuts';
import { WORK } from './volume-work';

/** No date of a date pattern lasts this many ms. */
const LONGEST_DATE = 32 * 86_400_000;

/** Events of one size at a steady pace, from the host's start. */
export interface EventRate {
  perSecond: number;
  /** The size of an event in bytes. It is a mean, so it may have a fraction. */
  size: number;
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
 * in one step, and once its size rolls or its dates have settled into a pattern, it skips over the repeats.
 */
export class VolumeRun {
  readonly shortcuts: Shortcuts;
  private readonly world: VolumeWorld;
  private readonly clock: EventClock;
  private sink: Sink;
  /** How many events have come. */
  private events = 0;
  private restarts = 0;
  /** The files that size rolls have begun since the last start or change of date, the newest last. */
  private rolled: Lines[] = [];
  private periodEnd = NaN;
  /** The last write filled the live file, so the next one begins with a size roll. */
  private isFull = false;
  /** The files of earlier dates or processes that have been taken off the virtual disk. */
  private readonly past = noHoldings();
  /** What a date has left on the disk, by the number of its events. */
  private readonly leftByDate = new Map<number, Holdings>();
  /** How many events will have come at the end of the run. */
  private readonly allEvents: number;
  /** How many events had come at the last start or change of date. */
  private eventsBeforeDate = 0;
  /** Each process has files of its own, which no later one looks at. */
  private readonly hasFilesPerProcess: boolean;
  private readonly laterFile: LaterFile | undefined;

  /** `appender` is one of the configuration's own, or a changed copy of one, which restarts then keep as it is. */
  constructor(
    private readonly configuration: Configuration,
    private readonly appender: AppenderConfig,
    private readonly host: Host,
    private readonly stream: EventRate,
    plan: Plan = { span: 0, restarts: false },
  ) {
    const change = plan.restarts ? nameChangeOf(configuration, appender, host) : undefined;
    this.hasFilesPerProcess = change === 'process';
    this.laterFile = laterFileOf(configuration, appender, host);
    this.shortcuts = shortcutsFor(appender, host, plan, change);
    this.world = new VolumeWorld(host);
    this.world.disk.settlesBackups = this.shortcuts.settlesBackups;
    this.clock = new EventClock(host, stream.perSecond);
    this.allEvents = this.clock.eventsBefore(host.start + plan.span);
    this.sink = this.build(appender);
  }

  private build(config: AppenderConfig): Sink {
    return new Appender(config, appenderKindOf(config), this.world, () => undefined).start();
  }

  /** A clean stop, and a start as a process with a new id. */
  restart(time: number): void {
    const { world, appender, configuration, host, laterFile } = this;
    const { disk } = world;
    world.now = time;
    world.startedAt = time;
    this.sink.close?.();
    if (this.hasFilesPerProcess) addHoldings(this.past, disk.takeAll({ keepsLive: false }));
    this.periodEnd = NaN;
    this.isFull = false;
    const processId = host.processId + ++this.restarts;
    disk.work += WORK.restart + (laterFile?.work ?? 0);
    // An appender that could not start fares no better under the same name.
    if (laterFile && (this.sink.bulk?.restart(laterFile.at(time, processId)) ?? laterFile.work === 0)) return;
    disk.work += WORK.rebuilding + configuration.document.root.range.end * WORK.configCharacter;
    this.sink = this.build(readAgain(configuration, appender, { ...host, processId }, time));
  }

  /** Ends the run with a clean stop, which writes the layout's footer. */
  stop(): void {
    this.sink.close?.();
  }

  /**
   * Takes the events before the time `end`, and says whether it got there. It pauses once its work has reached
   * `workLimit`. The caller will not ask for the disk's use before the time `nextLook`.
   */
  advance(end: number, workLimit = Infinity, nextLook = end): boolean {
    const { bulk } = this.sink;
    const target = this.stream.size > 0 ? this.clock.eventsBefore(end) : 0;
    if (!bulk) this.events = target;
    while (bulk && this.events < target) {
      if (this.work >= workLimit) return false;
      this.writeToNextRoll(bulk, target, nextLook);
    }
    return true;
  }

  private writeToNextRoll(bulk: Bulk, target: number, nextLook: number): void {
    const { world, stream, clock, shortcuts } = this;
    const { disk } = world;
    const eventsOfDate = this.events - this.eventsBeforeDate;
    if (shortcuts.skipsDates && this.events >= clock.eventsBefore(this.periodEnd)) this.skipDates(bulk, target);
    world.now = clock.timeOf(this.events);
    const filesBefore = disk.fileCount + disk.settled.files;
    const { room, until: latest, closedSize } = bulk.prepare();
    const until = clock.firstTimeThatReads(latest, world.now);
    const eventsPerFile = Math.max(Math.ceil(room / stream.size), 1);
    const last = Math.max(Math.min(target, clock.eventsBefore(until)), this.events + 1);
    if (until !== this.periodEnd) {
      if (shortcuts.skipsDates && this.events > 0) this.closeDate(eventsOfDate);
      this.rolled = [];
      this.eventsBeforeDate = this.events;
    } else if (this.isFull && disk.live.count === 0 && shortcuts.skipsRolls) {
      this.rolled.push(disk.live);
      // One file is left to be written, since this roll has already begun it.
      const rolls = Math.ceil((last - this.events) / eventsPerFile) - 1;
      const addedSize = disk.fileCount + disk.settled.files > filesBefore ? closedSize : undefined;
      if (rolls > 0 && this.isSettled(last, eventsPerFile)) this.skipRolls(rolls, eventsPerFile, addedSize);
      else if (addedSize === undefined && this.areFilesUnseen(last, nextLook, eventsPerFile))
        this.events += rolls * eventsPerFile;
    }
    this.periodEnd = until;
    const count = Math.min(eventsPerFile, last - this.events);
    if (bulk.write(count * stream.size, clock.timeOf(this.events + count - 1))) {
      disk.live.first = Math.min(disk.live.first, this.events);
      disk.live.count += count;
    }
    disk.work += WORK.write;
    this.events += count;
    this.isFull = count === eventsPerFile;
  }

  /** Whether each further size roll of this date changes the disk as the last one did. */
  private isSettled(last: number, eventsPerFile: number): boolean {
    const { rotating, skipsBelowLimit } = this.shortcuts;
    if (this.rolled.length > rotating) return true;
    const end = Math.min(Math.max(this.allEvents, last), this.clock.eventsBefore(this.periodEnd));
    // A date's first and last files may be partly filled, and one roll may have come before the count began.
    return skipsBelowLimit && this.rolled.length > 1 && (end - this.eventsBeforeDate) / eventsPerFile + 3 < rotating;
  }

  /** Whether all the files that hold the events before `last` will have been deleted by the time `nextLook`. */
  private areFilesUnseen(last: number, nextLook: number, eventsPerFile: number): boolean {
    const { rotating, skipsUnseenFiles } = this.shortcuts;
    return skipsUnseenFiles && this.clock.eventsBefore(nextLook) - last > (rotating + 2) * eventsPerFile;
  }

  /** Counts size rolls without playing them. Each leaves one more file of `addedSize` bytes, or else none. */
  private skipRolls(rolls: number, eventsPerFile: number, addedSize: number | undefined): void {
    const events = rolls * eventsPerFile;
    this.events += events;
    this.rolled = this.rolled.slice(-this.shortcuts.rotating);
    if (addedSize !== undefined)
      addHoldings(this.world.disk.settled, { files: rolls, bytes: rolls * addedSize, first: Infinity, count: events });
    // The files in rotation now stand for those that would have taken their places.
    else for (const lines of this.rolled) lines.first += events;
  }

  /** Takes the files of the date that has just been rolled off the disk, and remembers what they came to. */
  private closeDate(events: number): void {
    const { disk } = this.world;
    const left = disk.takeAll({ keepsLive: true });
    addHoldings(this.past, left);
    // The first date began with a start, and may differ from those that begin with a roll.
    if (this.eventsBeforeDate > 0) this.leftByDate.set(events, { ...left, first: Infinity });
  }

  /** Counts the coming dates that are like an earlier one without playing them, and leaves an event before `target`. */
  private skipDates(bulk: Bulk, target: number): void {
    const { clock, world } = this;
    for (;;) {
      const now = clock.timeOf(this.events);
      const next = clock.eventsBefore(clock.firstTimeThatReads(bulk.endOfPeriod(now), now));
      const left = this.leftByDate.get(next - this.events);
      if (!left || next >= target) return;
      addHoldings(this.past, left);
      this.events = next;
      world.disk.work += WORK.skippedDate;
    }
  }

  /** The files on the virtual disk, without those that are only counted. */
  get realFiles(): number {
    return this.world.disk.fileCount;
  }

  /** The work that has been done so far, in the units of WORK. */
  get work(): number {
    return this.world.disk.allWork;
  }

  /** When the next event comes. */
  get nextEventTime(): number {
    return this.stream.size > 0 ? this.clock.timeOf(this.events) : Infinity;
  }

  use(): DiskUse {
    const { disk, now } = this.world;
    if (this.shortcuts.settlesOldDates) disk.settleBefore(now - LONGEST_DATE);
    const sum = disk.holdings();
    addHoldings(sum, this.past);
    const { bytes, files, first, count } = sum;
    return {
      bytes: Math.round(bytes),
      files,
      oldest: count > 0 ? this.clock.timeOf(first) : undefined,
      // Above 2^53 events the sums are rounded, and that is no gap.
      hasGaps: count < (this.events - first) * (1 - 1e-13),
    };
  }
}
