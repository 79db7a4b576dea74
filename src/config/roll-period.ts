import type { DateFormatter } from '../dotnet/date-format';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

const PERIODS = ['minute', 'hour', 'half day', 'day', 'week', 'month'] as const;
export type RollPeriod = (typeof PERIODS)[number];

const LENGTHS = { minute: MINUTE, hour: HOUR, 'half day': 12 * HOUR, day: DAY, week: 7 * DAY };

/** The next boundary on a wall clock. Weeks start on Sunday; the clock's zero is a Thursday. */
export function nextBoundary(wallClock: number, period: RollPeriod): number {
  if (period === 'month') {
    const date = new Date(wallClock);
    return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1);
  }
  const phase = period === 'week' ? 3 * DAY : 0;
  return (Math.floor((wallClock - phase) / LENGTHS[period]) + 1) * LENGTHS[period] + phase;
}

/** The shortest period after which the first moment of 1970 prints differently; none when even a month does not show. */
export function rollPeriodOf(format: DateFormatter): RollPeriod | undefined {
  return PERIODS.find((period) => format(nextBoundary(0, period), 0) !== format(0, 0));
}
