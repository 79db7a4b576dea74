import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LAYOUT_CONVERTERS, STRING_CONVERTERS } from '../catalog/converters';
import { fuzz } from '../dotnet/testing/fuzzing';
import { resolveHost } from '../engine/host';
import { simulate } from '../engine/simulate';
import { parseXml } from '../xml/parse';
import { LimitError } from './limits';
import { tokenizePattern } from './pattern';
import { readConfiguration } from './read';

const names = [...LAYOUT_CONVERTERS, ...STRING_CONVERTERS].flatMap((converter) => converter.names);
const piece = fc.oneof(
  fc.constantFrom(...names.map((name) => `%${name}`)),
  fc.constantFrom(...names),
  fc.constantFrom(..."%%{{}}-.0129 \\/:'dfzé😀", '${', '99999999999', '{-1}', '{0}', '{__proto__}', '{constructor}'),
);

it('splits any pattern without a gap, and prints with it or names a limit', () => {
  const patterns = fc.string({ unit: piece, maxLength: 10 });
  const property = fc.property(patterns, fc.constantFrom('2', '3'), (pattern, log4net) => {
    const tokens = tokenizePattern(pattern, names);
    expect(tokens.map(({ start, end }) => pattern.slice(start, end)).join('')).toBe(pattern);
    const { document } = parseXml(`<log4net><appender name="A" type="log4net.Appender.FileAppender">
      <file type="log4net.Util.PatternString" value="a${pattern}" />
      <layout type="log4net.Layout.PatternLayout"><conversionPattern value="${pattern}" /></layout></appender>
      <appender name="B" type="log4net.Appender.ConsoleAppender"><layout type="log4net.Layout.DynamicPatternLayout">
      <header value="${pattern}" /><conversionPattern value="${pattern}" /></layout></appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /></root></log4net>`);
    const host = resolveHost({ log4net }, document);
    const steps = [{ log: { logger: 'a.b', level: 'INFO', message: 'text' } }];
    try {
      const result = simulate(readConfiguration(document, host), { version: 1, steps }, host).result();
      expect(JSON.stringify(result)).not.toMatch(/undefined|NaN|\[object|native code/);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
    }
  });
  fuzz(property, 500);
});
