import type { DateFormatter } from '../dotnet/date-format';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

const PERIODS = ['minute', 'hour', 'half day', 'day', 'week', 'month'] as const;
export type RollPeriod = (typeof PERIODS)[number];

const LENGTHS = { minute: MINUTE, hour: HOUR, 'half day': 12 * HOUR, day: DAY, week: 7 * DAY };

/** The start of the next period on a wall clock. */
export function nextBoundary(wallClock: number, period: RollPeriod): number {
  if (period === 'month') {
    const date = new Date(wallClock);
    return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1);
  }
  // Weeks start on Sunday, which is three days after the clock's zero, a Thursday.
  const phase = period === 'week' ? 3 * DAY : 0;
  return (Math.floor((wallClock - phase) / LENGTHS[period]) + 1) * LENGTHS[period] + phase;
}

/** Midnight on the same day of the next month, or on its last day if it is too short. */
export function sameDayNextMonth(wallClock: number): number {
  const first = nextBoundary(wallClock, 'month');
  return Math.min(first + (new Date(wallClock).getUTCDate() - 1) * DAY, nextBoundary(first, 'month') - DAY);
}

/**
 * How often a date pattern rolls a file. As log4net does, this looks for the shortest period after which the first
 * moment of 1970 prints differently. Gives undefined when even a month changes nothing.
 */
export function rollPeriodOf(format: DateFormatter): RollPeriod | undefined {
  return PERIODS.find((period) => format(nextBoundary(0, period), 0) !== format(0, 0));
}
