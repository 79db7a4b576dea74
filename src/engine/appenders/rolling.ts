import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { versionOf } from '../../catalog/releases';
import { appendsToFile, fullPathOf, rollingSettings, type RollingSettings } from '../../config/file-settings';
import { nextBoundary, rollPeriodOf, sameDayNextMonth, type RollPeriod } from '../../config/roll-period';
import { objectOf } from '../../config/values';
import { compileDateFormat, type DateFormatter } from '../../dotnet/date-format';
import { getFileName } from '../../dotnet/paths';
import type { NumberSearch } from '../disk/folder';
import type { LogEvent } from '../event';
import type { Appender, AppenderKinds } from './appender';
import { backupSearch, datesLookLikeNumbers, withSuffix } from './backup-names';
import { Backups, type RefusedRename } from './backups';
import { LogFile } from './log-file';
import { blocked, type Bulk, type Sink } from './sink';

/** Whether the release fails to start an appender with this path, since it names a folder that holds files. */
function failsOnFolder(path: string, { host, world }: Appender): boolean {
  return (
    hasBehaviour(host, 'failsOnFolderWithFiles') && getFileName(path, host) === '' && world.disk.hasFilesBeside(path)
  );
}

/** Decides when a file is rolled, and which file is written next. It looks only when an event comes. */
class RollingFile implements Sink {
  private readonly settings: RollingSettings;
  private readonly file: LogFile;
  private readonly backups: Backups;
  /** The `file` setting, and its full path. */
  private name: string;
  private basePath: string;
  /** The search for backups that the last start made. */
  private search: NumberSearch | undefined;
  private readonly format: DateFormatter;
  private readonly period: RollPeriod | undefined;
  private readonly utc: boolean;
  /** When the live file takes the next number, if its name has one. */
  private readonly takesNumber: 'size roll' | 'opening' | undefined;
  /** The date pattern as printed when the current period began. */
  private date = '';
  /** When the current period ends, on the wall clock that the appender rolls by. */
  private periodEnd = Infinity;
  /** Whether the next attempt appends to a file that failed to open. */
  private appends: boolean;
  private readonly appendsAtStart: boolean;
  /** A rename that failed and is to be tried again. */
  private refused: RefusedRename | undefined;
  /** The size of the live file at which that rename is tried again. */
  private retryAt = 0;

  constructor(private readonly appender: Appender) {
    const { config, host } = appender;
    const settings = rollingSettings(config, host);
    this.settings = settings;
    this.file = new LogFile(appender);
    this.backups = new Backups(appender, settings);
    this.name = appender.text('file') ?? '';
    this.basePath = fullPathOf(this.name, host);
    this.format = settings.byDate ? compileDateFormat(settings.datePattern, host) : () => '';
    this.period = rollPeriodOf(this.format);
    this.utc = objectOf(config, 'dateTimeStrategy')?.type?.name.endsWith('UniversalDateTime') === true;
    this.appends = this.appendsAtStart = appendsToFile(config);
    if (
      hasBehaviour(host, 'avoidsDatesLikeBackupNumbers') &&
      datesLookLikeNumbers(settings, this.format, this.appends)
    ) {
      settings.fixedName = false;
      appender.report(
        'warning',
        `The dates of ${config.name} look like backup numbers, so log4net puts the date in the live file's name.`,
      );
    }
    if (!settings.fixedName && settings.countsUp)
      this.takesNumber = hasBehaviour(host, 'numbersEveryOpening') ? 'opening' : 'size roll';
    this.start();
  }

  private start(): void {
    this.beginPeriod();
    this.rollAtStart();
    this.open(this.basePath, this.appends);
  }

  private restart(name: string): boolean {
    if (name !== this.name) {
      this.name = name;
      this.basePath = fullPathOf(name, this.appender.host);
      this.search = undefined;
    }
    if (failsOnFolder(this.basePath, this.appender)) return false;
    this.file.reset();
    this.appends = this.appendsAtStart;
    this.refused = undefined;
    this.retryAt = 0;
    this.start();
    return true;
  }

  private wallClock(time: number): number {
    return this.utc ? time : time + this.appender.host.timeZone.offsetAt(time);
  }

  private dateAt(time: number): string {
    const wallClock = this.wallClock(time);
    return this.format(wallClock, this.utc ? 'utc' : wallClock - time);
  }

  private dated(path: string, date: string): string {
    return withSuffix(path, date, this.settings, this.appender.host);
  }

  /** The path of the file that is written to now. */
  private livePath(base: string): string {
    const { fixedName, countsUp } = this.settings;
    if (fixedName) return base;
    const dated = this.dated(base, this.date);
    return countsUp ? this.backups.numbered(dated, this.backups.last) : dated;
  }

  /** The end, on the wall clock, of a period that begins at this UTC time. */
  private endOfPeriod(time: number): number {
    if (this.period === 'month' && hasBehaviour(this.appender.host, 'rollsMonthFromStart'))
      return sameDayNextMonth(this.wallClock(time));
    return this.period ? nextBoundary(this.wallClock(time), this.period) : Infinity;
  }

  private toUtc(wallClock: number): number {
    return this.utc || !this.period ? wallClock : this.appender.host.timeZone.toUtc(wallClock);
  }

  private beginPeriod(): void {
    const { now } = this.appender.world;
    const date = this.dateAt(now);
    if (date !== this.date) this.search = undefined;
    this.date = date;
    this.periodEnd = this.endOfPeriod(now);
  }

  private countBackups(): number {
    const { settings, basePath } = this;
    const { disk, host } = this.appender.world;
    if (settings.maxBackups === 0) return 0;
    this.search ??= backupSearch(basePath, this.date, settings, host);
    return disk.highestNumberBeside(basePath, this.search);
  }

  private noteRefusal(refused: RefusedRename | undefined): void {
    this.refused = hasBehaviour(this.appender.host, 'retriesFailedRename') ? refused : undefined;
  }

  /** Counts the backups, and rolls a live file that is from an earlier period or is not to be appended to. */
  private rollAtStart(): void {
    const { settings, backups, basePath } = this;
    const { disk, host } = this.appender.world;
    backups.last = this.countBackups();
    const existing = settings.fixedName && settings.byDate ? disk.find(basePath) : undefined;
    if (existing && this.dateAt(existing.modified) !== this.date) {
      this.file.because('the application started, and the file is from an earlier period');
      const date = this.dateAt(existing.modified);
      const dated = hasBehaviour(host, 'dropsExtensionAtStart') ? basePath + date : this.dated(basePath, date);
      this.noteRefusal(backups.renameToDate(basePath, dated));
      backups.last = 0;
    }
    const live = this.livePath(basePath);
    this.file.because('the application started, and is not to append');
    if (!this.refused && !this.appends && disk.find(live)) this.noteRefusal(backups.renameToNumber(live));
  }

  private open(base: string, wantsToAppend: boolean): void {
    const { appender, file } = this;
    if (this.takesNumber === 'opening') this.backups.last++;
    const path = this.livePath(base);
    const existing = appender.world.disk.find(path);
    const append = wantsToAppend || path === this.refused?.from;
    const size = append ? (existing?.size ?? 0) : 0;
    if (!append && existing && this.settings.maxBackups !== 0)
      appender.report('error', `${appender.config.name} overwrites ${path}, which it expected to be a new file.`);
    if (hasBehaviour(appender.host, 'rollOverwritesAppendToFile')) this.appends = append;
    file.open(path, append);
    file.count = size;
  }

  private reopen(): void {
    this.open(this.basePath, false);
    // A failed rename is tried again once the file has grown by a tenth of its limit.
    this.retryAt = this.file.count + Math.max(Math.trunc(this.settings.maxSize / 10), 1);
  }

  private rollByDate(): void {
    const { appender, backups, file } = this;
    const ended = this.date;
    file.because(`a new ${this.period} began`);
    this.beginPeriod();
    if (this.refused?.numbered) backups.last++;
    this.refused = undefined;
    if (this.settings.fixedName) {
      if (ended === this.date)
        return appender.complain(
          `${appender.config.name} cannot roll: its date pattern prints ${ended} for the new period too.`,
        );
      file.close();
      this.noteRefusal(backups.renameToDate(file.path, this.dated(file.path, ended)));
    }
    backups.last = 0;
    this.reopen();
  }

  private rollBySize(): void {
    const { settings, backups, file } = this;
    const kept = settings.maxBackups === 0 ? ', and no backups are kept' : '';
    file.because(`the live file reached its size limit${kept}`);
    file.close();
    this.noteRefusal(backups.renameToNumber(file.path));
    if (this.takesNumber === 'size roll') backups.last++;
    this.reopen();
    if (this.refused) this.appender.report('error', `${file.path} could not be rolled, so it keeps growing.`);
  }

  private retryRename({ from, to, numbered }: RefusedRename): void {
    this.file.because('an earlier roll had failed');
    this.file.close();
    if (this.backups.rename(from, to)) {
      if (numbered) this.backups.last++;
      this.refused = undefined;
    }
    this.reopen();
  }

  private rollIfDue(): void {
    const { file, settings } = this;
    if (file.isBroken) return;
    if (this.period && this.wallClock(this.appender.world.now) >= this.periodEnd) this.rollByDate();
    if (file.problem) return;
    if (this.refused) {
      if (file.count >= this.retryAt) this.retryRename(this.refused);
    } else if (settings.bySize && file.count >= settings.maxSize) this.rollBySize();
  }

  /**
   * Tries again to open a file that failed. log4net starts from the name that failed, so a date in it is added again.
   */
  obstacle(): string | undefined {
    if (!this.file.problem || this.file.isBroken) return this.file.problem;
    this.file.because('it tried again to open the file, and is not to append');
    this.open(this.file.path, this.appends);
    return this.file.problem;
  }

  append(event: LogEvent): void {
    this.appendAll([event]);
  }

  appendAll(events: readonly LogEvent[]): void {
    this.rollIfDue();
    this.file.append(events);
  }

  readonly bulk: Bulk = {
    prepare: () => {
      const { file, settings } = this;
      this.rollIfDue();
      return {
        room: settings.bySize && !file.problem ? settings.maxSize - file.count : Infinity,
        until: file.isBroken ? Infinity : this.toUtc(this.periodEnd),
        closedSize: file.closedSize,
      };
    },
    endOfPeriod: (time) => this.toUtc(this.endOfPeriod(time)),
    write: (bytes, last) => this.file.grow(bytes, last),
    restart: (name) => this.restart(name),
  };

  close(): void {
    this.file.close();
  }

  crash(): void {
    this.file.crash();
  }
}

function rollingFile(appender: Appender): Sink {
  const { host } = appender;
  if (!failsOnFolder(fullPathOf(appender.text('file') ?? '', host), appender)) return new RollingFile(appender);
  const reason = `log4net ${versionOf(host.log4net)} fails to start it, since its file is a folder that holds files`;
  appender.fail([], reason);
  return blocked(reason);
}

export const ROLLING_KINDS: AppenderKinds = {
  RollingFileAppender: { medium: 'file', start: rollingFile },
};
