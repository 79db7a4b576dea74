import { rollPeriodOf } from '../../../config/roll-period';
import { compileDateFormat, type DateFormatter } from '../../../dotnet/date-format';
import { DotNetException } from '../../../dotnet/exception';
import { datesLookLikeNumbers } from '../../../engine/appenders/backup-names';
import type { Answers } from '../answer';
import type { AppenderFacts } from '../appender-facts';

/** Asks about the date in a file's name. Without a date, or with a pattern that .NET refuses, the answer is no. */
function hasDate({ rolling, host }: AppenderFacts, test: (format: DateFormatter) => boolean): boolean {
  try {
    return rolling?.byDate === true && test(compileDateFormat(rolling.datePattern, host));
  } catch (error) {
    if (error instanceof DotNetException) return false;
    throw error;
  }
}

const keepsExtension = ({ rolling }: AppenderFacts): boolean => rolling?.keepExtension === true;
const countsUpInNames = ({ rolling }: AppenderFacts): boolean =>
  rolling !== undefined && rolling.countsUp && !rolling.fixedName;

/** Whether a start looks for the numbered files of the last run. */
const countsBackups = (it: AppenderFacts): boolean =>
  it.numbersFiles || (countsUpInNames(it) && it.rolling?.maxBackups !== 0);

const countsDatedBackups = (it: AppenderFacts): boolean =>
  countsBackups(it) && it.rolling?.byDate === true && !it.rolling.fixedName;

const deletesOldestWithExtension = (it: AppenderFacts): boolean =>
  it.numbersFiles && countsUpInNames(it) && keepsExtension(it) && (it.rolling?.maxBackups ?? 0) > 0;

function rollsUnderMutex({ rolling, lockingModel }: AppenderFacts): boolean {
  return (
    lockingModel === 'InterProcessLock' &&
    rolling !== undefined &&
    (rolling.bySize || (rolling.byDate && rolling.fixedName))
  );
}

/** A date that ends in an extension, or an empty name before the date, is what the older search gets wrong. */
function hasOddDatedName(it: AppenderFacts): boolean {
  const hasExtension = /\.[^.\\/]+$/.test(it.text('file').trim());
  return keepsExtension(it) && !hasExtension && hasDate(it, (format) => format(0, 0).includes('.'));
}

const lacksFile = (it: AppenderFacts): boolean => it.writesFile && !it.sets('file');

export const FILE_ANSWERS: Answers = {
  expandsPercentVariablesOnOpen: (it) => it.writesFile && /%[^%]+%/.test(it.text('file')) && 'major',
  escapesUnencodableInFiles: (it) => it.writesFile && !it.writesUnicode && 'minor',
  failsWithoutFile: (it) => lacksFile(it) && 'rare',
  namesMutexAtStart: (it) => lacksFile(it) && it.lockingModel === 'InterProcessLock' && 'rare',
  interProcessLockStopsAtRoll: (it) => rollsUnderMutex(it) && 'major',
  interProcessLockReportsRoll: (it) => rollsUnderMutex(it) && 'rare',
  retriesFailedRename: (it) => it.renamesFiles && 'major',
  numbersBackupsAfterFailedRename: (it) => it.numbersFiles && it.renamesFiles && 'rare',
  rollOverwritesAppendToFile: (it) => (it.rolling?.byDate || it.rolling?.bySize) && it.appends && 'rare',
  minimalLockRetriesOnClose: (it) => it.writesFile && it.lockingModel === 'MinimalLock' && 'rare',
  avoidsDatesLikeBackupNumbers: (it) =>
    hasDate(it, (format) => it.rolling !== undefined && datesLookLikeNumbers(it.rolling, format, it.appends)) &&
    'major',
  forgetsBackupsAtStart: (it) => countsBackups(it) && 'major',
  failsOnFolderWithFiles: (it) => it.rolling && /[\\/]\s*$/.test(it.text('file')) && 'major',
  findsDatedBackupsExactly: (it) => countsDatedBackups(it) && (hasOddDatedName(it) ? 'major' : 'rare'),
  missesDatedBackupsWithCapitals: (it) =>
    countsDatedBackups(it) && hasDate(it, (format) => /\p{Lu}/u.test(format(0, 0))) && 'major',
  missesDatedBackupsWithExtension: (it) => countsDatedBackups(it) && keepsExtension(it) && 'major',
  seeksBackupsAfterDot: (it) =>
    countsBackups(it) &&
    keepsExtension(it) &&
    (countsDatedBackups(it) && hasDate(it, (format) => !format(0, 0).startsWith('.')) ? 'major' : 'rare'),
  ignoresLookalikeBackups: (it) => it.rolling && it.rolling.maxBackups !== 0 && !countsDatedBackups(it) && 'rare',
  ignoresLongerBackupNames: (it) => countsBackups(it) && it.rolling?.fixedName && 'rare',
  dropsExtensionAtStart: (it) => keepsExtension(it) && it.rolling?.byDate && it.rolling.fixedName && 'major',
  missesOldestBackupWithExtension: (it) => deletesOldestWithExtension(it) && 'major',
  losesFolderOfOldestBackup: (it) => deletesOldestWithExtension(it) && 'major',
  numbersEveryOpening: (it) => countsUpInNames(it) && 'major',
  rollsMonthFromStart: (it) => hasDate(it, (format) => rollPeriodOf(format) === 'month') && 'major',
};
