import { tokenizeDateFormat, type DateLetter, type DateToken } from './date-tokens';
import { DotNetException } from './exception';
import { isWindowsFramework, type Platform } from './platform';
import type { TimeZone } from './time-zone';

export { type DateToken, tokenizeDateFormat } from './date-tokens';

/** `offset` is the wall clock's distance from UTC in ms, or 'utc' for a DateTime of that kind. */
export type DateFormatter = (wallClockMs: number, offset: number | 'utc') => string;

/** .NET Framework prints the machine's offset for `z` even on a time in UTC, so the zone matters there. */
type DatePlatform = Platform & { timeZone?: TimeZone };

/** Takes the text so far and returns it with its own part added. It needs the text because F can take a dot away. */
type Printer = (text: string, date: Date, offset: number | 'utc') => string;

export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

const pad = (number: number, digits: number): string => String(number).padStart(digits, '0');

const PLAIN_NUMBERS = Array.from({ length: 100 }, (_, number) => pad(number, 1));
const PADDED_NUMBERS = PLAIN_NUMBERS.map((_, number) => pad(number, 2));

function numeric(count: number, read: (date: Date) => number): Printer {
  const texts = count < 2 ? PLAIN_NUMBERS : PADDED_NUMBERS;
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

function printerOf(token: DateToken, format: string, platform: DatePlatform): Printer {
  if (token.kind === 'field') return FIELDS[token.letter](token.count, platform);
  if (token.kind === 'literal') return (text) => text + token.text;
  throw new DotNetException('FormatException', `The date format "${format}" is not valid: ${token.meaning}.`);
}

function formatterOf(tokens: DateToken[], format: string, platform: DatePlatform): DateFormatter {
  const printers = tokens.map((token) => printerOf(token, format, platform));
  const date = new Date(0);
  return (wallClock, offset) => {
    // U is the only standard format that converts the time to UTC.
    date.setTime(format === 'U' && offset !== 'utc' ? wallClock - offset : wallClock);
    return printers.reduce((text, print) => print(text, date, offset), '');
  };
}

/** DateTime.ToString in the invariant culture. Throws a DotNetException for an invalid format. */
export function compileDateFormat(format: string, platform: DatePlatform): DateFormatter {
  const tokens = tokenizeDateFormat(format).flatMap((token) =>
    token.kind === 'standard' ? tokenizeDateFormat(token.expansion) : token,
  );
  const fractions = tokens.filter((token) => token.kind === 'field' && (token.letter === 'f' || token.letter === 'F'));
  const [only, another] = fractions;
  if (another || (only?.kind === 'field' && only.letter === 'F')) return formatterOf(tokens, format, platform);

  // Events come many to the second. Within one, only the fraction changes, so the text before and after it is kept, and
  // the text of each of the thousand fractions is made once.
  const place = only ? tokens.indexOf(only) : tokens.length;
  const printHead = formatterOf(tokens.slice(0, place), format, platform);
  const printTail = formatterOf(tokens.slice(place + 1), format, platform);
  const printFraction = formatterOf(fractions, format, platform);
  const fractionTexts = new Array<string | undefined>(1000);
  let lastSecond = NaN;
  let lastOffset: number | 'utc' = 0;
  let head = '';
  let tail = '';
  return (wallClock, offset) => {
    const second = Math.floor(wallClock / 1000);
    if (second !== lastSecond || offset !== lastOffset) {
      lastSecond = second;
      lastOffset = offset;
      head = flattened(printHead(wallClock, offset));
      tail = printTail(wallClock, offset);
    }
    const millisecond = wallClock - second * 1000;
    fractionTexts[millisecond] ??= printFraction(wallClock, offset);
    return head + fractionTexts[millisecond] + tail;
  };
}

/**
 * Copies a text into one piece. V8 keeps the result of `+` as a tree, and would walk that tree again for every line.
 */
function flattened(text: string): string {
  return [text.slice(0, 1), text.slice(1)].join('');
}
