import { withValues } from '../../analysis/routing/isolate';
import { appendersMeeting } from '../../analysis/upgrade/meetings';
import type { Behaviour } from '../../catalog/behaviours/behaviours';
import { appendsToFile, basePathOf, rollingSettings, type RollingSettings } from '../../config/file-settings';
import type { Host } from '../../config/host';
import type { AppenderConfig } from '../../config/model';
import { getExtension, getFileName } from '../../dotnet/paths';
import type { RuleContext } from '../framework/context';
import { settingRangeOf } from '../framework/places';
import { validRollingAppenders } from '../shared/rolling-appenders';
import { getsNewNameAtStart, writeFiles } from '../shared/trial-rolls';
import type { KnownFault, Meeting } from './fault';

type Judge = (
  appender: AppenderConfig,
  settings: RollingSettings,
  context: RuleContext,
  sound: Host,
) => Meeting | undefined;

/** A fault of the rolling appenders that can meet its rows. `judge` words it, and may find that it does no harm. */
function ofRollingFiles(rows: readonly Behaviour[], judge: Judge): KnownFault {
  return {
    rows,
    find(context, sound) {
      const meeting = new Set(rows.flatMap((row) => appendersMeeting(context, row)));
      return validRollingAppenders(context)
        .filter((appender) => meeting.has(appender))
        .flatMap((appender) => judge(appender, rollingSettings(appender, context.host), context, sound) ?? []);
    },
  };
}

const stopsAtRoll: Judge = (appender, _, { repairs }) => {
  const lock = { name: 'lockingModel', type: 'log4net.Appender.FileAppender+MinimalLock' };
  return {
    effect: `InterProcessLock fails when the file rolls, and ${appender.name} then writes nothing until the next start`,
    advice: 'Use MinimalLock.',
    range: settingRangeOf(appender, 'lockingModel'),
    fixes: [repairs.add('Use MinimalLock', [appender], lock)],
  };
};

const keepsEveryBackup: Judge = (appender, settings, { configuration, host, repairs }, sound) => {
  const { bySize, maxBackups } = settings;
  if (!bySize) return undefined;
  const keepingOne = withValues(appender, { maxSizeRollBackups: { kind: 'number', number: 1 } });
  const countOn = (build: Host, trial: AppenderConfig): number =>
    writeFiles({ configuration, host: build }, trial, [...'abcde']).length;
  const pilesUp = (trial: AppenderConfig): boolean => countOn(host, trial) > countOn(sound, trial);
  // The simulation's working folder is the application's, where one of the two faults does not show.
  const elsewhere = withValues(keepingOne, { file: { kind: 'text', text: `elsewhere/${baseNameOf(appender, host)}` } });
  if (!pilesUp(elsewhere)) return undefined;
  const isCertain = pilesUp(keepingOne);
  return {
    severity: isCertain ? 'warning' : 'hint',
    effect: `${appender.name} looks for its oldest backup in the wrong place, so its files pile up past the limit of ${maxBackups}${isCertain ? '' : ' if the application runs in another working folder, as a service or a site does'}`,
    advice: 'Set countDirection to -1.',
    range: settingRangeOf(appender, 'countDirection'),
    fixes: [repairs.set('Give the newest backup the number 1', appender, { countDirection: '-1' })],
  };
};

/** Where the file also rolls by size, restart-overwrites-backups finds the loss. */
const overwritesAtStart: Judge = (appender, { bySize, maxBackups }, { host }) => {
  const keepsSeveral = maxBackups < 0 || maxBackups > 1;
  if (bySize || !keepsSeveral || appendsToFile(appender) || getsNewNameAtStart(appender, host)) return undefined;
  return {
    effect: `a start does not find the numbered backups of ${appender.name}, so each start writes over the backup that the one before made`,
    range: settingRangeOf(appender, 'maxSizeRollBackups'),
  };
};

const baseNameOf = (appender: AppenderConfig, host: Host): string =>
  getFileName(basePathOf(appender, host) ?? '?', host);

const failsOnFolder: Judge = (appender, _, { host }) => {
  if (baseNameOf(appender, host) !== '') return undefined;
  return {
    effect: `${appender.name} fails to start once its folder holds a file, because its path ends in a slash`,
    advice: 'Put the start of the name into file.',
    range: settingRangeOf(appender, 'file'),
  };
};

const dropsExtension: Judge = (appender, _, { host }) => {
  if (!getExtension(baseNameOf(appender, host), host)) return undefined;
  return {
    effect: `a start on a later date rolls the old file of ${appender.name} to a name with the date after the extension`,
    range: settingRangeOf(appender, 'preserveLogFileNameExtension'),
  };
};

/** Faults of rolling files. Those that only make a restart miss its backups are left to restart-overwrites-backups. */
export const FILE_FAULTS: readonly KnownFault[] = [
  ofRollingFiles(['interProcessLockStopsAtRoll'], stopsAtRoll),
  ofRollingFiles(['missesOldestBackupWithExtension', 'losesFolderOfOldestBackup'], keepsEveryBackup),
  ofRollingFiles(['forgetsBackupsAtStart'], overwritesAtStart),
  { ...ofRollingFiles(['failsOnFolderWithFiles'], failsOnFolder), reportedBy: ['fails-to-load'] },
  ofRollingFiles(['dropsExtensionAtStart'], dropsExtension),
];
