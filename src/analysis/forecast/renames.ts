import { ROLLING_APPENDER } from '../../catalog/types/files';
import { rollingSettings } from '../../config/file-settings';
import type { Host } from '../../config/host';
import type { AppenderConfig } from '../../config/model';
import { nextBoundary, rollPeriodOf } from '../../config/roll-period';
import { compileDateFormat } from '../../dotnet/date-format';
import type { Stream } from '../../engine/volume';

/** In ms. Numbering starts again with each date. */
function lengthOfDate(datePattern: string, host: Host): number {
  const period = rollPeriodOf(compileDateFormat(datePattern, host));
  if (!period) return Infinity;
  const start = nextBoundary(host.start, period);
  return nextBoundary(start, period) - start;
}

/**
 * About how many backups one roll comes to rename within `span` ms. A forecast's work grows with its square. Without a
 * limit on backups the rolls settle at once and are skipped, so those count as none.
 */
export function renamesPerRoll(appender: AppenderConfig, stream: Stream, span: number, host: Host): number {
  if (appender.type?.name !== ROLLING_APPENDER || stream.size === 0) return 0;
  const { bySize, byDate, countsUp, datePattern, maxBackups, maxSize } = rollingSettings(appender, host);
  if (!bySize || countsUp || maxBackups <= 0) return 0;
  const events = (stream.perSecond * Math.min(span, byDate ? lengthOfDate(datePattern, host) : Infinity)) / 1000;
  return Math.min(maxBackups, Math.floor(events / Math.max(Math.ceil(maxSize / stream.size), 1)));
}
