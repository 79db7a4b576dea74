import type { BehaviourRow } from './row';

/** FileAppender, RollingFileAppender and the locking models. */
export const FILE_BEHAVIOURS = {
  expandsPercentVariablesOnOpen: { since: '2.0.16' },
  escapesUnencodableInFiles: { since: '3.6.0' },
  failsWithoutFile: { until: '2.0.1' },
  namesMutexAtStart: { since: '2.0.5' },
  interProcessLockStopsAtRoll: { since: '2.0.0', until: '2.0.4' },
  interProcessLockReportsRoll: { since: '2.0.4', until: '2.0.5', isUnrecorded: true },
  retriesFailedRename: { since: '3.4.0' },
  minimalLockRetriesOnClose: { since: '3.4.0' },
  numbersBackupsAfterFailedRename: { until: '3.4.0' },
  rollOverwritesAppendToFile: { until: '3.4.0' },
  avoidsDatesLikeBackupNumbers: { since: '3.6.0' },
  forgetsBackupsAtStart: { since: '3.1.0', until: '3.2.0' },
  failsOnFolderWithFiles: { since: '3.1.0', until: '3.2.0', runtime: 'netfx' },
  findsDatedBackupsExactly: { since: '3.6.0' },
  missesDatedBackupsWithCapitals: { until: '2.0.15' },
  missesDatedBackupsWithExtension: { since: '2.0.0', until: '2.0.1' },
  seeksBackupsAfterDot: { since: '2.0.0', until: '2.0.4' },
  ignoresLookalikeBackups: { since: '3.6.0' },
  ignoresLongerBackupNames: { until: '2.0.0', isUnrecorded: true },
  dropsExtensionAtStart: { since: '2.0.0', until: '2.0.1' },
  missesOldestBackupWithExtension: { since: '2.0.0', until: '2.0.9' },
  losesFolderOfOldestBackup: { since: '2.0.9', until: '3.1.0' },
  numbersEveryOpening: { until: '1.2.10', isUnrecorded: true },
  rollsMonthFromStart: { until: '1.2.10', isUnrecorded: true },
} satisfies Record<string, BehaviourRow>;
