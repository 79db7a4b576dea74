import { ROLLING_APPENDER } from '../../catalog/types/files';
import { appendsToFile, rollingSettings } from '../../config/file-settings';
import type { Host } from '../../config/host';
import type { AppenderConfig } from '../../config/model';
import { rollPeriodOf } from '../../config/roll-period';
import { compileDateFormat } from '../../dotnet/date-format';
import { byteSize, count } from '../../text/phrase';
import { rollsInUtc } from '../rolling/rolled-names';

function exactSize(bytes: number): string {
  const short = byteSize(bytes);
  return /^\d+ /.test(short) && bytes % 1024 ** Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), 3) === 0
    ? short
    : count(bytes, 'byte');
}

/** When a file appender starts a new file and what it keeps, from the settings that have an effect. */
export function retentionOf(appender: AppenderConfig, host: Host): string {
  const appends = appendsToFile(appender);
  if (appender.type?.name !== ROLLING_APPENDER)
    return appends ? 'appends to one file for ever' : 'empties its file at each start';
  const { bySize, byDate, maxSize, maxBackups, datePattern } = rollingSettings(appender, host);
  const occasions = [
    ...(byDate
      ? [`each ${rollPeriodOf(compileDateFormat(datePattern, host))}${rollsInUtc(appender) ? ' in UTC' : ''}`]
      : []),
    ...(bySize ? [`at ${exactSize(maxSize)}`] : []),
    ...(appends ? [] : ['at each start']),
  ];
  if (occasions.length === 0) return 'appends to one file for ever';
  const numbered = maxBackups < 0 ? 'every backup' : maxBackups === 0 ? 'no backups' : count(maxBackups, 'backup');
  const kept = !byDate
    ? numbered
    : occasions.length > 1
      ? `every dated file, with ${numbered} of its date`
      : 'every dated file';
  return `rolls ${occasions.join(' and ')}, and keeps ${kept}`;
}
