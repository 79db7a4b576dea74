import { type DateLetter, type DateToken, tokenizeDateFormat } from './date-tokens';
import { DotNetException } from './exception';
import { isWindowsFramework, type Platform } from './platform';
import type { TimeZone } from './time-zone';

export { type DateToken, tokenizeDateFormat } from './date-tokens';

/** `offset` is the wall clock's distance from UTC in ms, or 'utc' for a DateTime of that kind. */
export type DateFormatter = (wallClockMs: number, offset: number | 'utc') => string;

/** .NET Framework prints the machine's offset for `z` even on a time in UTC, so the zone matters there. */
type DatePlatform = Platform & { timeZone?: TimeZone };

/** Returns the text so far with its own part added; only F ever takes something away. */
type Printer = (text: string, date: Date, offset: number | 'utc') => string;

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

const pad = (number: number, digits: number): string => String(number).padStart(digits, '0');

function numeric(count: number, read: (date: Date) => number): Printer {
  const texts = Array.from({ length: 100 }, (_, number) => pad(number, Math.min(count, 2)));
  return (text, date) => text + (texts[read(date)] ?? '');
}

function named(count: number, names: readonly string[], read: (date: Date) => number): Printer {
  const texts = count === 3 ? names.map((name) => name.slice(0, 3)) : names;
  return (text, date) => text + (texts[read(date)] ?? '');
}

const fraction = (date: Date, count: number): string => `${pad(date.getUTCMilliseconds(), 3)}0000`.slice(0, count);

function offsetText(offset: number, count: number): string {
  const minutes = Math.abs(offset) / 60_000;
  const hours = (offset < 0 ? '-' : '+') + pad(Math.floor(minutes / 60), Math.min(count, 2));
  return count < 3 ? hours : `${hours}:${pad(minutes % 60, 2)}`;
}

const FIELDS: Record<DateLetter, (count: number, platform: DatePlatform) => Printer> = {
  y: (count) =>
    count < 3
      ? numeric(count, (date) => date.getUTCFullYear() % 100)
      : (text, date) => text + pad(date.getUTCFullYear(), count),
  M: (count) =>
    count < 3 ? numeric(count, (date) => date.getUTCMonth() + 1) : named(count, MONTHS, (date) => date.getUTCMonth()),
  d: (count) =>
    count < 3 ? numeric(count, (date) => date.getUTCDate()) : named(count, WEEKDAYS, (date) => date.getUTCDay()),
  H: (count) => numeric(count, (date) => date.getUTCHours()),
  h: (count) => numeric(count, (date) => date.getUTCHours() % 12 || 12),
  m: (count) => numeric(count, (date) => date.getUTCMinutes()),
  s: (count) => numeric(count, (date) => date.getUTCSeconds()),
  f: (count) => (text, date) => text + fraction(date, count),
  F: (count) => (text, date) => {
    const digits = fraction(date, count).replace(/0+$/, '');
    return digits === '' && text.endsWith('.') ? text.slice(0, -1) : text + digits;
  },
  t: (count) => (text, date) => text + (date.getUTCHours() < 12 ? 'AM' : 'PM').slice(0, count),
  g: () => (text) => `${text}A.D.`,
  z: (count, platform) => {
    const zone = isWindowsFramework(platform) ? platform.timeZone : undefined;
    const offsetOfUtc = (wallClock: number): number => (zone ? wallClock - zone.toUtc(wallClock) : 0);
    return (text, date, offset) => text + offsetText(offset === 'utc' ? offsetOfUtc(date.getTime()) : offset, count);
  },
  K: () => (text, _date, offset) => text + (offset === 'utc' ? 'Z' : offsetText(offset, 3)),
};

function printersOf(token: DateToken, format: string, platform: DatePlatform): Printer[] {
  switch (token.kind) {
    case 'field':
      return [FIELDS[token.letter](token.count, platform)];
    case 'literal':
      return [(text) => text + token.text];
    case 'standard':
      return tokenizeDateFormat(token.expansion).flatMap((part) => printersOf(part, format, platform));
    case 'invalid':
      throw new DotNetException('FormatException', `The date format "${format}" is not valid: ${token.meaning}.`);
  }
}

/** DateTime.ToString in the invariant culture. Throws a DotNetException for an invalid format. */
export function compileDateFormat(format: string, platform: DatePlatform): DateFormatter {
  const printers = tokenizeDateFormat(format).flatMap((token) => printersOf(token, format, platform));
  const date = new Date(0);
  let [lastClock, lastOffset, text]: [number, number | 'utc', string] = [NaN, 0, ''];
  return (wallClock, offset) => {
    if (wallClock === lastClock && offset === lastOffset) return text;
    lastClock = wallClock;
    lastOffset = offset;
    date.setTime(format === 'U' && offset !== 'utc' ? wallClock - offset : wallClock);
    text = '';
    for (const print of printers) text = print(text, date, offset);
    return text;
  };
}
