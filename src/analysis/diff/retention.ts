import { ROLLING_APPENDER } from '../../catalog/types/files';
import { appendsToFile, rollingSettings } from '../../config/file-settings';
import type { Host } from '../../config/host';
import type { AppenderConfig } from '../../config/model';
import { rollPeriodOf } from '../../config/roll-period';
import { compileDateFormat } from '../../dotnet/date-format';
import { count, exactSize } from '../../text/phrase';
import { rollsInUtc } from '../rolling/rolled-names';

function describeBackups(maxBackups: number): string {
  if (maxBackups < 0) return 'every backup';
  return maxBackups === 0 ? 'no backups' : count(maxBackups, 'backup');
}

/** When a file appender starts a new file and what it keeps, from the settings that have an effect. */
export function retentionOf(appender: AppenderConfig, host: Host): string {
  const appends = appendsToFile(appender);
  if (appender.type?.name !== ROLLING_APPENDER)
    return appends ? 'appends to one file for ever' : 'empties its file at each start';
  const { bySize, byDate, maxSize, maxBackups, datePattern } = rollingSettings(appender, host);
  const occasions: string[] = [];
  if (byDate) {
    const period = rollPeriodOf(compileDateFormat(datePattern, host));
    occasions.push(`each ${period}${rollsInUtc(appender) ? ' in UTC' : ''}`);
  }
  if (bySize) occasions.push(`at ${exactSize(maxSize)}`);
  if (!appends) occasions.push('at each start');
  if (occasions.length === 0) return 'appends to one file for ever';
  const rolls = `rolls ${occasions.join(' and ')}`;
  if (!byDate) return `${rolls}, and keeps ${describeBackups(maxBackups)}`;
  if (occasions.length === 1) return `${rolls}, and keeps every dated file`;
  return `${rolls}, and keeps every dated file, with ${describeBackups(maxBackups)} of its date`;
}
