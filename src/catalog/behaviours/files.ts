import type { BehaviourRow } from './row';

/** Files. */
export const FILE_BEHAVIOURS = {
  expandsPercentVariablesOnOpen: {
    says: "`%NAME%` in a file's path is expanded, but only as the file is opened, after rolling has seen the path.",
    since: '3.0.0',
  },
  escapesUnencodableInFiles: {
    says: "A character that a file's encoding lacks is written as `\\uXXXX`.",
    since: '3.0.0',
  },
  numbersBackupsAfterFailedRename: {
    says: 'A roll counts one more backup even when the live file could not be renamed.',
    until: '3.0.0',
  },
  retriesFailedRename: {
    says: 'After a failed rename, the appender keeps the live file and tries again later, where others empty it.',
    since: '3.0.0',
  },
  rollOverwritesAppendToFile: {
    says: 'A roll overwrites `appendToFile`, so a file that then fails to open is emptied at the next try.',
    until: '3.0.0',
  },
  avoidsDatesLikeBackupNumbers: {
    says: '`staticLogFileName` is turned off when a dated backup could be taken for a numbered one.',
    since: '3.0.0',
  },
  findsDatedBackupsExactly: {
    says: 'At a start, backups with a date in their name are found whatever its letter case and the kept extension.',
    since: '3.0.0',
  },
  ignoresLookalikeBackups: {
    says: 'At a start, a file that only begins like the log file, or ends in a date, is not counted as a backup.',
    since: '3.0.0',
  },
  losesFolderOfOldestBackup: {
    says: 'With changing names that count up and a kept extension, the oldest backup is sought in the wrong folder.',
    until: '3.0.0',
  },
} satisfies Record<string, BehaviourRow>;
