import type { Answers } from '../answer';

export const FILE_ANSWERS: Answers = {
  expandsPercentVariablesOnOpen: (it) => it.writesFile && /%[^%]+%/.test(it.text('file')) && 'major',
  escapesUnencodableInFiles: (it) => it.writesFile && !it.writesUnicode && 'minor',
  numbersBackupsAfterFailedRename: (it) => it.numbersFiles && it.renamesFiles && 'rare',
  retriesFailedRename: (it) => it.renamesFiles && 'major',
  rollOverwritesAppendToFile: (it) => it.rolling && it.appends && 'rare',
  avoidsDatesLikeBackupNumbers: (it) => it.numbersFiles && it.rolling?.byDate && it.rolling.fixedName && 'major',
  findsDatedBackupsExactly: (it) => it.numbersFiles && it.rolling?.byDate && !it.rolling.fixedName && 'major',
  ignoresLookalikeBackups: (it) => it.numbersFiles && 'rare',
  losesFolderOfOldestBackup: ({ rolling }) =>
    rolling?.countsUp && rolling.keepExtension && !rolling.fixedName && rolling.maxBackups > 0 && 'major',
};
