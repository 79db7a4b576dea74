import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { versionOf } from '../../catalog/releases';
import { ROLLING_APPENDER } from '../../catalog/types/files';
import { basePathOf, lockOf, rollingSettings } from '../../config/file-settings';
import type { Host } from '../../config/host';
import type { AppenderConfig } from '../../config/model';
import { getFileName } from '../../dotnet/paths';
import { lastBackupNumber, withSuffix } from '../../engine/appenders/backup-names';
import type { EventRate } from '../../engine/volume';
import { lengthOfDate } from './backups';
import type { Load } from './load';

/** A fault of the release that ends an appender's writing. `reason` completes the words "because …". */
export interface Stop {
  reason: string;
  /** Whether a restart lets it write again. */
  isMendedByRestart: boolean;
}

export function stopOf(appender: AppenderConfig, host: Host, load: Load, stream: EventRate): Stop | undefined {
  if (appender.type?.name !== ROLLING_APPENDER) return undefined;
  const release = `log4net ${versionOf(host.log4net)}`;
  const namesFolder = getFileName(basePathOf(appender, host) ?? '.', host) === '';
  if (namesFolder && (load.restartEvery ?? Infinity) < load.period && hasBehaviour(host, 'failsOnFolderWithFiles'))
    return { reason: `${release} cannot start it again once its folder holds a file`, isMendedByRestart: false };
  if (lockOf(appender) !== 'InterProcessLock' || !hasBehaviour(host, 'interProcessLockStopsAtRoll')) return undefined;
  const { bySize, byDate, fixedName, datePattern, maxSize } = rollingSettings(appender, host);
  const fileLasts = byDate ? lengthOfDate(datePattern, host) : Infinity;
  const fills = bySize && (stream.perSecond * stream.size * fileLasts) / 1000 > maxSize;
  return fills || (byDate && fixedName)
    ? {
        reason: `with InterProcessLock, ${release} writes nothing from a roll until a restart`,
        isMendedByRestart: true,
      }
    : undefined;
}

/** Whether a start overlooks the backups of an appender that does not roll by date, and so uses their names again. */
export function forgetsBackups(appender: AppenderConfig, host: Host): boolean {
  const settings = rollingSettings(appender, host);
  const base = basePathOf(appender, host);
  if (base === undefined || settings.maxBackups === 0) return false;
  const backup = getFileName(withSuffix(base, '.1', settings, host), host);
  return hasBehaviour(host, 'forgetsBackupsAtStart') && lastBackupNumber(base, [backup], '', settings, host) === 0;
}
