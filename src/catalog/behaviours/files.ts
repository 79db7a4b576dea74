import type { BehaviourRow } from './row';

/** FileAppender, RollingFileAppender and the locking models. */
export const FILE_BEHAVIOURS = {
  expandsPercentVariablesOnOpen: {
    says: "`%NAME%` in a file's path is expanded as the file is opened, but rolling never sees the expanded path.",
    since: '2.0.16',
  },
  escapesUnencodableInFiles: {
    says: "A character that a file's encoding lacks is written as `\\uXXXX`.",
    since: '3.6.0',
  },
  failsWithoutFile: {
    says: 'A FileAppender without `file` is an internal error, and not just a warning.',
    until: '2.0.1',
  },
  namesMutexAtStart: {
    says: 'InterProcessLock on an appender without `file` is an internal error.',
    since: '2.0.5',
  },
  interProcessLockStopsAtRoll: {
    says: 'With InterProcessLock, nothing more is written after a roll by size, or by date with a static name.',
    since: '2.0.0',
    until: '2.0.4',
  },
  interProcessLockReportsRoll: {
    says: 'With InterProcessLock, a roll by size, or by date with a static name, reports an error but loses nothing.',
    since: '2.0.4',
    until: '2.0.5',
    isUnrecorded: true,
  },
  retriesFailedRename: {
    says: 'When the live file cannot be renamed, it is not emptied, and the rename is tried again later.',
    since: '3.4.0',
  },
  minimalLockRetriesOnClose: {
    says: 'MinimalLock tries again at closing to open a file that it could not open, and may empty it then.',
    since: '3.4.0',
  },
  numbersBackupsAfterFailedRename: {
    says: 'A roll counts one more backup even when the live file could not be renamed.',
    until: '3.4.0',
  },
  rollOverwritesAppendToFile: {
    says: 'A roll turns `appendToFile` off, so a file that then fails to open is emptied at the next try.',
    until: '3.4.0',
  },
  avoidsDatesLikeBackupNumbers: {
    says: '`staticLogFileName` is turned off when a dated backup could be taken for a numbered one.',
    since: '3.6.0',
  },
  forgetsBackupsAtStart: {
    says: 'A start finds no numbered backups, so later rolls overwrite them.',
    since: '3.1.0',
    until: '3.2.0',
  },
  failsOnFolderWithFiles: {
    says: 'A RollingFileAppender whose `file` ends in a slash fails to start once that folder holds a file.',
    since: '3.1.0',
    until: '3.2.0',
    runtime: 'netfx',
  },
  findsDatedBackupsExactly: {
    says: 'A start finds the backups of the current date by their whole name, even if `datePattern` holds the extension.',
    since: '3.6.0',
  },
  missesDatedBackupsWithCapitals: {
    says: 'With changing names, a start misses the backups of a date that has a capital letter, such as `Mar`.',
    until: '2.0.15',
  },
  missesDatedBackupsWithExtension: {
    says: 'With changing names and a kept extension, a start misses the backups of the current date.',
    since: '2.0.0',
    until: '2.0.1',
  },
  seeksBackupsAfterDot: {
    says: 'With a kept extension, a start misses the backups whose date does not begin with a dot.',
    since: '2.0.0',
    until: '2.0.4',
  },
  ignoresLookalikeBackups: {
    says: 'At a start, a file that only begins like the log file, or ends in a date, is not counted as a backup.',
    since: '3.6.0',
  },
  ignoresLongerBackupNames: {
    says: 'With a static name, a start counts only the backups that add nothing but a number to that name.',
    until: '2.0.0',
    isUnrecorded: true,
  },
  dropsExtensionAtStart: {
    says: 'A roll by date at a start puts the date after the extension, despite `preserveLogFileNameExtension`.',
    since: '2.0.0',
    until: '2.0.1',
  },
  missesOldestBackupWithExtension: {
    says: 'With changing names that count up and a kept extension, the oldest backup is never deleted.',
    since: '2.0.0',
    until: '2.0.9',
  },
  losesFolderOfOldestBackup: {
    says: 'With changing names that count up and a kept extension, the oldest backup is sought in the wrong folder.',
    since: '2.0.9',
    until: '3.1.0',
  },
  numbersEveryOpening: {
    says: 'Changing names that count up begin at 1, take a new number at each start, and are never deleted.',
    until: '1.2.10',
    isUnrecorded: true,
  },
  rollsMonthFromStart: {
    says: 'A monthly roll comes a month after the day of the start or the last roll, and not on the first.',
    until: '1.2.10',
    isUnrecorded: true,
  },
} satisfies Record<string, BehaviourRow>;
