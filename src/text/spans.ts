import { count } from './phrase';

const SPANS = [
  ['year', 365 * 86_400_000],
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
] as const;

/** Rounds a span to the largest unit of which it has at least two, as in "36 hours" and "3 days". */
export function roughSpan(milliseconds: number): string {
  const [unit, length] = SPANS.find(([, size]) => milliseconds >= 2 * size) ?? ['second', 1000];
  return count(Math.round(milliseconds / length), unit);
}

const UNITS = new Map([
  ['s', 1000],
  ['min', 60_000],
  ['h', 3_600_000],
  ['d', 86_400_000],
  ['w', 7 * 86_400_000],
  ['y', 365 * 86_400_000],
]);

/**
 * Reads a span such as `90min`, `12 hours` or `1y` as milliseconds. A bare number means days. Returns undefined for
 * zero and for any other text.
 */
export function parseSpan(text: string): number | undefined {
  const [, number, unit = 'd'] = /^\s*(\d+(?:\.\d+)?)\s*(?:(s|min|h|d|w|y)[a-z]*)?\s*$/.exec(text.toLowerCase()) ?? [];
  const unitLength = UNITS.get(unit);
  if (number === undefined || unitLength === undefined) return undefined;
  const milliseconds = Number(number) * unitLength;
  return milliseconds > 0 ? milliseconds : undefined;
}

const UNIT_NAMES = { y: 'year', d: 'day', h: 'hour', min: 'minute', s: 'second' };

/** Writes a span exactly, in a form that `parseSpan` reads back. */
export function spanText(milliseconds: number): string {
  const spellings = Object.entries(UNIT_NAMES).map(([unit, name]) => ({
    name,
    number: milliseconds / (UNITS.get(unit) ?? NaN),
  }));
  const { name, number } = spellings.find((one) => Number.isInteger(one.number)) ?? {
    name: 'second',
    number: milliseconds / 1000,
  };
  return `${number} ${name}${number === 1 ? '' : 's'}`;
}
