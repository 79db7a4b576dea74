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

  constructor(
    private readonly appender: Appender,
    private readonly settings: RollingSettings,
  ) {}

  numbered(path: string, number: number): string {
    return withSuffix(path, `.${number}`, this.settings, this.appender.host);
  }

  /** Runs an operation on the disk and says whether it worked. `what` completes "… cannot " in the error. */
  private attempt(what: string, operation: () => void): boolean {
    try {
      operation();
      return true;
    } catch (error) {
      if (!(error instanceof DiskError)) throw error;
      this.appender.complain(`${this.appender.config.name} cannot ${what}: ${error.message}.`);
      return false;
    }
  }

  private delete(path: string, action: 'deleted' | 'replaced' = 'deleted'): void {
    this.attempt(`delete ${path}`, () => this.appender.world.disk.delete(path, action));
  }

  /** Renames a file, replacing whatever has the new name. Returns false only when the system refuses. */
  rename(from: string, to: string): boolean {
    const { disk } = this.appender.world;
    if (!disk.find(from)) return true;
    this.delete(to, 'replaced');
    return this.attempt(`rename ${from} to ${to}`, () => disk.move(from, to));
  }

  /** The numbers from 1 to `last`, for a roll that renames every backup. Throws a LimitError when they are too many. */
  private numbersToRename(): number[] {
    if (this.last > LIMITS.backups)
      throw new LimitError(
        `${this.appender.config.name} renames ${this.last} backups in one roll; the limit is ${LIMITS.backups}.`,
      );
    this.appender.world.countRenames(Math.max(this.last, 0));
    return Array.from({ length: Math.max(this.last, 0) }, (_, index) => index + 1);
  }

  /** Gives the live file and its numbered backups the name of the period that has ended. */
  renameToDate(live: string, dated: string): RefusedRename | undefined {
    for (const number of this.numbersToRename()) this.rename(this.numbered(live, number), this.numbered(dated, number));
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
        this.delete(this.numbered(live, this.last));
        this.last--;
      }
      for (const number of this.numbersToRename().reverse())
        this.rename(this.numbered(live, number), this.numbered(live, number + 1));
    }
    const to = this.numbered(live, countsUp ? this.last + 1 : 1);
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
