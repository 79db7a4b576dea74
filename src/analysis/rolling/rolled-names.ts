import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { ROLLING_APPENDER } from '../../catalog/types/files';
import { basePathOf, rollingSettings } from '../../config/file-settings';
import type { Host } from '../../config/host';
import type { Component } from '../../config/model';
import { nextBoundary, type RollPeriod } from '../../config/roll-period';
import { objectOf } from '../../config/values';
import { compileDateFormat } from '../../dotnet/date-format';
import { withSuffix } from '../../engine/appenders/backup-names';

export function rollsInUtc(appender: Component): boolean {
  return objectOf(appender, 'dateTimeStrategy')?.type?.name.endsWith('UniversalDateTime') ?? false;
}

/**
 * The date in a rolling file's names when the application starts, or with `after` once that period has ended. Empty
 * when it does not roll by date. Throws a DotNetException for an invalid pattern.
 */
export function startDateOf(appender: Component, host: Host, after?: RollPeriod): string {
  const { byDate, datePattern } = rollingSettings(appender, host);
  if (!byDate) return '';
  const offset = rollsInUtc(appender) ? 'utc' : host.timeZone.offsetAt(host.start);
  const wallClock = host.start + (offset === 'utc' ? 0 : offset);
  return compileDateFormat(datePattern, host)(after ? nextBoundary(wallClock, after) : wallClock, offset);
}

/** The file that a built appender opens first. */
export function livePathOf(appender: Component, host: Host): string | undefined {
  const path = basePathOf(appender, host);
  const rolling = appender.type?.name === ROLLING_APPENDER ? rollingSettings(appender, host) : undefined;
  if (path === undefined || !rolling || rolling.fixedName) return path;
  const firstNumber = hasBehaviour(host, 'numbersEveryOpening') ? '.1' : '.0';
  return withSuffix(path, startDateOf(appender, host) + (rolling.countsUp ? firstNumber : ''), rolling, host);
}
