import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import type { RollingSettings } from '../../config/file-settings';
import { LimitError, LIMITS } from '../../config/limits';
import { getExtension, getFileName } from '../../dotnet/paths';
import { DiskError } from '../disk/disk';
import type { Appender } from './appender';
import { withSuffix } from './backup-names';

/** A rename of the live file, which is the one being written, that the system refused. */
export interface RefusedRename {
  from: string;
  to: string;
  /** Whether the rename makes one more numbered backup when it succeeds at last. */
  numbered: boolean;
}

/** Renames and deletes the backups of one rolling appender. */
export class Backups {
  /** The number of the last backup. When names change and count up, it is the number of the live file instead. */
  last = 0;
  /** The paths of the backups of one live file, by their numbers. Each roll needs the same ones again. */
  private known: { live: string; paths: string[] } = { live: '', paths: [] };

  constructor(
    private readonly appender: Appender,
    private readonly settings: RollingSettings,
  ) {}

  numbered(path: string, number: number): string {
    return withSuffix(path, `.${number}`, this.settings, this.appender.host);
  }

  /** Like `numbered`, for the low numbers that a roll goes through. */
  private backupOf(live: string, number: number): string {
    if (this.known.live !== live) this.known = { live, paths: [] };
    return (this.known.paths[number] ??= this.numbered(live, number));
  }

  /** Reports that the disk refused an operation, and throws any other error on. `what` completes "… cannot ". */
  private reportRefusal(error: unknown, what: string): void {
    if (!(error instanceof DiskError)) throw error;
    this.appender.complain(`${this.appender.config.name} cannot ${what}: ${error.message}.`);
  }

  private delete(path: string, action: 'deleted' | 'replaced' = 'deleted'): void {
    try {
      this.appender.world.disk.delete(path, action);
    } catch (error) {
      this.reportRefusal(error, `delete ${path}`);
    }
  }

  /** Renames a file, replacing whatever has the new name. Returns false only when the system refuses. */
  rename(from: string, to: string): boolean {
    const { disk } = this.appender.world;
    if (!disk.find(from)) return true;
    this.delete(to, 'replaced');
    try {
      disk.move(from, to);
      return true;
    } catch (error) {
      this.reportRefusal(error, `rename ${from} to ${to}`);
      return false;
    }
  }

  /** Comes before a roll that renames every backup. Throws a LimitError when they are too many. */
  private countRenames(): void {
    if (this.last > LIMITS.backups)
      throw new LimitError(
        `${this.appender.config.name} renames ${this.last} backups in one roll; the limit is ${LIMITS.backups}.`,
      );
    this.appender.world.countRenames(Math.max(this.last, 0));
  }

  /** Gives each backup the next higher number. */
  private raiseNumbers(live: string): void {
    this.countRenames();
    const paths: string[] = [];
    for (let number = 1; number <= this.last + 1; number++) paths.push(this.backupOf(live, number));
    if (this.appender.world.disk.shift(paths)) return;
    for (let number = this.last; number >= 1; number--)
      this.rename(this.backupOf(live, number), this.backupOf(live, number + 1));
  }

  /** Gives the live file and its numbered backups the name of the period that has ended. */
  renameToDate(live: string, dated: string): RefusedRename | undefined {
    this.countRenames();
    for (let number = 1; number <= this.last; number++)
      this.rename(this.backupOf(live, number), this.numbered(dated, number));
    return this.rename(live, dated) ? undefined : { from: live, to: dated, numbered: false };
  }

  /** Makes the live file the newest numbered backup, and deletes the oldest one that is over the limit. */
  renameToNumber(live: string): RefusedRename | undefined {
    const { maxBackups, countsUp, fixedName } = this.settings;
    if (maxBackups === 0) return undefined;
    if (countsUp) {
      if (maxBackups > 0 && this.last >= maxBackups) this.deleteOldest(live);
      if (!fixedName) return undefined;
    } else {
      if (this.last === maxBackups) {
        this.delete(this.backupOf(live, this.last));
        this.last--;
      }
      this.raiseNumbers(live);
    }
    const to = countsUp ? this.numbered(live, this.last + 1) : this.backupOf(live, 1);
    const renamed = this.rename(live, to);
    if (renamed || hasBehaviour(this.appender.host, 'numbersBackupsAfterFailedRename')) this.last++;
    return renamed ? undefined : { from: live, to, numbered: true };
  }

  private deleteOldest(live: string): void {
    const { host } = this.appender;
    const { maxBackups, fixedName, keepExtension } = this.settings;
    if (fixedName) return this.delete(this.numbered(live, this.last - maxBackups + 1));
    if (hasBehaviour(host, 'numbersEveryOpening')) return;
    // Without its folder, the file is sought in the working directory.
    const path = keepExtension && hasBehaviour(host, 'losesFolderOfOldestBackup') ? getFileName(live, host) : live;
    // A release that overlooks the extension here cuts it off in place of the number.
    const seesExtension = keepExtension && !hasBehaviour(host, 'missesOldestBackupWithExtension');
    const extension = seesExtension ? getExtension(path, host) : '';
    const stem = path.slice(0, path.length - extension.length);
    const unnumbered = stem.includes('.') ? stem.slice(0, stem.lastIndexOf('.')) + extension : live;
    this.delete(this.numbered(unnumbered, this.last - maxBackups));
  }
}
