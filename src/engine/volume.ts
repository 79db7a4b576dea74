import { hasBehaviour } from '../catalog/behaviours';
import { ROLLING_APPENDER } from '../catalog/types/files';
import { rollingSettings } from '../config/file-settings';
import type { Host } from '../config/host';
import type { AppenderConfig, Configuration } from '../config/model';
import { readConfiguration } from '../config/read';
import { Appender } from './appenders/appender';
import { appenderKindOf } from './appenders/kinds';
import type { Sink } from './appenders/sink';
import { World } from './world';

/** Events of one size at a steady pace, from the host's start. */
export interface EventRate {
  perSecond: number;
  /** The size of an event in bytes. It is a mean, so it may have a fraction. */
  size: number;
}

export interface DiskUse {
  bytes: number;
  files: number;
  /** UTC milliseconds: when the oldest file that is left was begun. */
  oldest: number;
}

/**
 * One file appender's own rolling logic, fed with sizes in place of text. It takes all the events up to the next roll
 * in one step, and once its size rolls have settled into a pattern, it skips over the repeats.
 */
export class VolumeRun {
  private readonly world: World;
  private sink: Sink;
  /** How many events have come. */
  private events = 0;
  /** How many size rolls there have been since the last start or change of date. */
  private rolls = 0;
  /** How many files the latest size roll added, which is 0 once old backups are being deleted. */
  private growth = 0;
  private periodEnd = NaN;
  private firstPeriodEnd: number | undefined;
  /** The last write filled the live file, so the next one begins with a size roll. */
  private isFull = false;
  /** Files that skipped rolls would have left, and that nothing deletes. */
  private readonly skipped = { files: 0, bytes: 0 };
  /** After this many size rolls, each further one changes the disk in the same way. */
  private readonly settlesAfter: number;
  /** Set when a restart may lose count of the numbered files and write over them. Then no roll can be skipped. */
  private readonly needsEveryFile: boolean;

  /** `appender` is one of the configuration's own, or a changed copy of one, which restarts then keep as it is. */
  constructor(
    private readonly configuration: Configuration,
    private readonly appender: AppenderConfig,
    private readonly host: Host,
    private readonly stream: EventRate,
    willRestart = false,
  ) {
    this.world = new World(host, false);
    this.world.disk.sizesOnly = true;
    const rolling = appender.type?.name === ROLLING_APPENDER ? rollingSettings(appender, host) : undefined;
    this.settlesAfter = Math.max(rolling?.maxBackups ?? 0, 0) + 2;
    this.needsEveryFile =
      willRestart &&
      rolling !== undefined &&
      !rolling.fixedName &&
      rolling.countsUp &&
      (rolling.maxBackups === 0 || (rolling.keepExtension && !hasBehaviour(host, 'findsDatedBackupsExactly')));
    this.sink = this.start(appender);
  }

  private start(config: AppenderConfig): Sink {
    this.rolls = 0;
    this.isFull = false;
    return new Appender(config, appenderKindOf(config), this.world, () => undefined).start();
  }

  private timeOf(event: number): number {
    return this.host.start + Math.floor((event * 1000) / this.stream.perSecond);
  }

  /** The number of events that come before a time. */
  private eventsBefore(time: number): number {
    // The small term keeps a rounding error from counting an event that comes exactly at this time.
    return Math.ceil(((time - this.host.start) * this.stream.perSecond) / 1000 - 1e-7);
  }

  /** A clean stop and a start. A PatternString is worked out anew. */
  restart(time: number): void {
    const { world, appender, configuration, host } = this;
    const index = configuration.appenders.indexOf(appender);
    const rereads = index >= 0 && appender.settings.some(({ isPatternString }) => isPatternString);
    world.now = time;
    world.startedAt = time;
    this.sink.close?.();
    const again = rereads ? readConfiguration(configuration.document, host, { now: time }).appenders[index] : appender;
    this.sink = this.start(again ?? appender);
  }

  /**
   * Takes the events before the time `end` in at most `steps` writes, and says whether it got there. With `dated` false
   * it skips more rolls, so the backups of the current date may be left with too early a time.
   */
  advance(end: number, { steps = Infinity, dated = true } = {}): boolean {
    const { world, stream } = this;
    const { bulk } = this.sink;
    const target = stream.size > 0 ? this.eventsBefore(end) : 0;
    for (let step = 0; bulk && this.events < target; step++) {
      if (step >= steps) return false;
      world.now = this.timeOf(this.events);
      const before = world.disk.fileCount;
      const { room, until, closedSize } = bulk.prepare();
      if (until !== this.periodEnd) this.rolls = 0;
      else if (this.isFull) this.rolls++;
      if (this.isFull) this.growth = world.disk.fileCount - before;
      this.periodEnd = until;
      this.firstPeriodEnd ??= until;
      const eventsPerFile = Math.max(Math.ceil(room / stream.size), 1);
      const last = Math.max(Math.min(target, this.eventsBefore(until)), this.events + 1);
      if (this.isFull && this.rolls >= this.settlesAfter) {
        // The first date's files are the oldest for good, so they always get their true times.
        const rollsToPlay = dated || (until < Infinity && until === this.firstPeriodEnd) ? this.settlesAfter : 1;
        this.skipRolls(Math.floor((last - this.events) / eventsPerFile) - rollsToPlay, eventsPerFile, closedSize);
      }
      const count = Math.min(eventsPerFile, last - this.events);
      this.events += count;
      this.isFull = count === eventsPerFile;
      bulk.write(count * stream.size, this.timeOf(this.events - 1));
    }
    return true;
  }

  private skipRolls(rolls: number, perFile: number, fileSize: number): void {
    if (rolls <= 0 || this.needsEveryFile) return;
    this.events += rolls * perFile;
    this.skipped.files += rolls * this.growth;
    this.skipped.bytes += rolls * this.growth * fileSize;
  }

  /** The files on the virtual disk, without those that skipped rolls would have left. */
  get realFiles(): number {
    return this.world.disk.fileCount;
  }

  use(): DiskUse {
    const use = { ...this.skipped, oldest: this.world.now };
    for (const { data } of this.world.disk.all()) {
      use.files++;
      use.bytes += data.size;
      if (data.size > 0) use.oldest = Math.min(use.oldest, data.started);
    }
    return { ...use, bytes: Math.round(use.bytes) };
  }
}
