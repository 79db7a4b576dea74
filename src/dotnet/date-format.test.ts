import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fuzz } from './testing/fuzzing';
import { compileDateFormat, tokenizeDateFormat } from './date-format';
import { DotNetException } from './exception';
import { FRAMEWORK, NET_WINDOWS } from './testing/platforms';
import { findTimeZone } from './time-zone';

const NOON = Date.UTC(2026, 6, 1, 12);

describe('compileDateFormat', () => {
  it("prints the machine's offset for a time in UTC only on .NET Framework", () => {
    const timeZone = findTimeZone('Europe/Berlin')!;
    expect(compileDateFormat('HHzzz', { ...FRAMEWORK, timeZone })(NOON, 'utc')).toBe('12+02:00');
    expect(compileDateFormat('HHzzz', { ...NET_WINDOWS, timeZone })(NOON, 'utc')).toBe('12+00:00');
  });

  it('tells two offsets of one wall clock apart', () => {
    const format = compileDateFormat('HHK', NET_WINDOWS);
    expect([format(NOON, 0), format(NOON, 'utc'), format(NOON, 3_600_000)]).toEqual(['12+00:00', '12Z', '12+01:00']);
  });

  it('names the mistake', () => {
    expect(() => compileDateFormat("yyyy'.log", NET_WINDOWS)).toThrow("the quote ' is never closed");
  });
});

describe('tokenizeDateFormat', () => {
  it('gives each piece its place and meaning', () => {
    expect(tokenizeDateFormat("mm'h'%d").map(({ start, end, meaning }) => [start, end, meaning])).toEqual([
      [0, 2, 'minute, 00 to 59'],
      [2, 5, 'printed as it is'],
      [5, 7, 'day, 1 to 31'],
    ]);
  });

  it('covers any format, and finds a mistake exactly when compiling throws', () => {
    const formats = fc.string({ unit: fc.constantFrom(...'yMdHhmsffFFtgzKox\'"\\%.: é'), maxLength: 12 });
    const property = fc.property(formats, (format) => {
      const tokens = tokenizeDateFormat(format);
      expect(tokens.map(({ start, end }) => format.slice(start, end)).join('')).toBe(format);
      const print = () => compileDateFormat(format, NET_WINDOWS)(NOON, 0);
      if (tokens.some(({ kind }) => kind === 'invalid')) expect(print).toThrow(DotNetException);
      else expect(print()).not.toMatch(/undefined|NaN/);
    });
    fuzz(property, 1000);
  });
});
