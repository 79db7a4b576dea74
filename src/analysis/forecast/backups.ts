import { ROLLING_APPENDER } from '../../catalog/types/files';
import { rollingSettings } from '../../config/file-settings';
import type { Host } from '../../config/host';
import type { AppenderConfig } from '../../config/model';
import { nextBoundary, rollPeriodOf } from '../../config/roll-period';
import { compileDateFormat } from '../../dotnet/date-format';
import type { EventRate } from '../../engine/volume';

/** How long one date of the pattern lasts, in ms. The numbering of backups starts again with each date. */
export function lengthOfDate(datePattern: string, host: Host): number {
  const period = rollPeriodOf(compileDateFormat(datePattern, host));
  if (!period) return Infinity;
  const start = nextBoundary(host.start, period);
  return nextBoundary(start, period) - start;
}

/** Estimates the most numbered backups that one date has within `span` ms. */
function backupsWithin(appender: AppenderConfig, stream: EventRate, span: number, host: Host): number {
  if (stream.size === 0) return 0;
  const { bySize, byDate, datePattern, maxBackups, maxSize } = rollingSettings(appender, host);
  if (!bySize) return 0;
  const numberingLasts = Math.min(span, byDate ? lengthOfDate(datePattern, host) : Infinity);
  const events = (stream.perSecond * numberingLasts) / 1000;
  const eventsPerFile = Math.max(Math.ceil(maxSize / stream.size), 1);
  return Math.min(maxBackups < 0 ? Infinity : maxBackups, Math.floor(events / eventsPerFile));
}

/** Estimates how many of those backups a forecast has to follow. Without a limit on backups, it may skip them all. */
export function backupsFollowed(
  appender: AppenderConfig,
  stream: EventRate,
  span: number,
  host: Host,
  skipsRolls: boolean,
): number {
  if (appender.type?.name !== ROLLING_APPENDER) return 0;
  return skipsRolls && rollingSettings(appender, host).maxBackups < 0 ? 0 : backupsWithin(appender, stream, span, host);
}
