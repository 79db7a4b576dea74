import { MONTHS, tokenizeDateFormat, WEEKDAYS, type DateToken } from '../../dotnet/date-format';
import type { DateLetter } from '../../dotnet/date-tokens';
import type { TimeZone } from '../../dotnet/time-zone';

/** What a printed date says. `month` counts from 0 and `offset` is in ms. */
export type DateParts = Partial<
  Record<'year' | 'month' | 'day' | 'hour' | 'hour12' | 'pm' | 'minute' | 'second' | 'milli' | 'offset', number>
>;

export interface DateShape {
  /** A sticky expression that matches a printed date. Every repeat in it is bounded, so it cannot take long. */
  expression: RegExp;
  /** Adds to `parts` what a text that matched the expression says. */
  read(text: string, parts: DateParts): void;
}

/**
 * How to read one field of a date: its regular expression, the part that it gives, and how its text becomes a number.
 */
type Field = [source: string, part?: keyof DateParts, value?: (text: string) => number | undefined];

/** Fields of varying width multiply the ways to read a text, so their number is bounded. */
const MOST_FIELDS = 14;
const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
/** A year of two digits below this is in the 2000s, and any other is in the 1900s. */
const CENTURY_PIVOT = 70;

const namesOf = (names: string[], count: number): string =>
  names.map((name) => (count === 3 ? name.slice(0, 3) : name)).join('|');
/** Matches `tens`, or a number below ten, which has a leading zero when the format repeats its letter. */
const oneOrTwoDigits = (tens: string, count: number): string => `${tens}|${count > 1 ? '0' : ''}\\d`;
const milliOf = (text: string): number => Number(text.padEnd(3, '0').slice(0, 3));

function offsetOf(text: string): number {
  const [hours = 0, minutes = 0] = text.slice(1).split(':').map(Number);
  return (text.startsWith('-') ? -1 : 1) * (hours * HOUR + minutes * MINUTE);
}

/** The field for each letter of a .NET date format. `count` is how often the letter is repeated. */
const FIELDS: Record<DateLetter, (count: number) => Field> = {
  y: (count) =>
    count < 3
      ? [`\\d{${count},2}`, 'year', (text) => Number(text) + (Number(text) < CENTURY_PIVOT ? 2000 : 1900)]
      : [`\\d{${Math.max(count, 4)}}`, 'year', (text) => Number(text.slice(-4))],
  M: (count) =>
    count < 3
      ? [oneOrTwoDigits('1[0-2]', count), 'month', (text) => Number(text) - 1]
      : [namesOf(MONTHS, count), 'month', (text) => MONTHS.findIndex((name) => name.startsWith(text))],
  d: (count) => (count < 3 ? [oneOrTwoDigits('[12]\\d|3[01]', count), 'day'] : [namesOf(WEEKDAYS, count)]),
  H: (count) => [oneOrTwoDigits('1\\d|2[0-3]', count), 'hour'],
  h: (count) => [oneOrTwoDigits('1[0-2]', count), 'hour12'],
  m: (count) => [oneOrTwoDigits('[1-5]\\d', count), 'minute'],
  s: (count) => [oneOrTwoDigits('[1-5]\\d', count), 'second'],
  f: (count) => [`\\d{${count}}`, 'milli', milliOf],
  F: (count) => [`\\d{0,${count}}`, 'milli', milliOf],
  t: (count) => [count > 1 ? '[AP]M' : '[AP]', 'pm', (text) => Number(text.startsWith('P'))],
  g: () => ['A\\.D\\.'],
  // An offset in whole hours cannot express a zone such as +05:30, so it is skipped and the host's zone is used.
  z: (count) => (count < 3 ? [`[+-]\\d{${count},2}`] : ['[+-]\\d\\d:\\d\\d', 'offset', offsetOf]),
  K: () => ['Z|[+-]\\d\\d:\\d\\d', 'offset', offsetOf],
};

const expand = (token: DateToken): DateToken[] =>
  token.kind === 'standard' ? tokenizeDateFormat(token.expansion) : [token];

/** Undefined for a format that is not valid, or too long to read safely. */
export function dateShapeOf(format: string): DateShape | undefined {
  const fields: Field[] = [];
  let source = '';
  for (const token of tokenizeDateFormat(format).flatMap(expand)) {
    if (token.kind === 'literal') source += token.text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    else if (token.kind !== 'field') return undefined;
    else {
      const field = FIELDS[token.letter](token.count);
      // F takes the dot before it away when it has no digits.
      source += `${token.letter === 'F' && source.endsWith('\\.') ? '?' : ''}(${field[0]})`;
      fields.push(field);
    }
  }
  if (fields.length > MOST_FIELDS) return undefined;
  const expression = new RegExp(source, 'y');
  return {
    expression,
    read(text, parts) {
      expression.lastIndex = 0;
      const groups = expression.exec(text) ?? [];
      fields.forEach(([, part, value = Number], index) => {
        if (part) parts[part] = value(groups[index + 1] ?? '');
      });
    },
  };
}

/** After how long the printed time comes round again; undefined when it never does. */
function cycleOf({ year, month, day, hour, hour12, pm, minute }: DateParts): number | undefined {
  if (day !== undefined) {
    if (month === undefined) return 30 * DAY;
    return year === undefined ? 365 * DAY : undefined;
  }
  if (hour12 !== undefined && hour === undefined && pm === undefined) return DAY / 2;
  if (hour !== undefined || hour12 !== undefined) return DAY;
  return minute === undefined ? MINUTE : HOUR;
}

/**
 * Turns the dates of a log, in order, into UTC times. What the format leaves out is taken from `reference`, and a time
 * that jumps back by more than half its cycle has passed midnight, or the end of the month or the year.
 */
export function createClock(zone: TimeZone | undefined, reference: number): (parts: DateParts) => number | undefined {
  const base = new Date(reference + (zone?.offsetAt(reference) ?? 0));
  const baseYear = base.getUTCFullYear();
  const baseMonth = base.getUTCMonth();
  const baseDay = base.getUTCDate();
  let cyclesPassed = 0;
  let previous = -Infinity;

  function wallClock(parts: DateParts, cycle: number): number {
    const { year, month, day, hour12 = 0, pm = 0, minute = 0, second = 0, milli = 0 } = parts;
    const time = (parts.hour ?? (hour12 % 12) + pm * 12) * HOUR + minute * MINUTE + second * 1000 + milli;
    if (day === undefined) return Date.UTC(baseYear, baseMonth, baseDay) + cyclesPassed * cycle + time;
    if (month === undefined) return Date.UTC(baseYear, baseMonth + cyclesPassed, day) + time;
    return Date.UTC(year ?? baseYear + cyclesPassed, month, day) + time;
  }

  return (parts) => {
    if ((parts.day ?? parts.hour ?? parts.hour12 ?? parts.minute ?? parts.second) === undefined) return undefined;
    const cycle = cycleOf(parts) ?? Infinity;
    let wall = wallClock(parts, cycle);
    if (wall < previous - cycle / 2) {
      cyclesPassed++;
      wall = wallClock(parts, cycle);
    }
    previous = wall;
    return parts.offset === undefined ? (zone?.toUtc(wall) ?? wall) : wall - parts.offset;
  };
}
