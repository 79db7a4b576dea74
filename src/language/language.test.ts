import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolveHost } from '../engine/host';
import * as language from './language';
import { at, AUDIT, inPattern } from './testing/cursor';

const CONFIG = inPattern(`&lt;%-5p %d{HH:mm} 5%% %zip" /></layout>
<file type="log4net.Util.PatternString"><conversionPattern><![CDATA[%env{A}]]></conversionPattern></file>
<datePattern value="yyyy%M" /></appender>${AUDIT}<!-- c -->
<root><level value="INFO" /><appender-ref ref="A" /></root><logger name="Shop" /></log4net>`);

test('converters, options and what log4net drops are coloured, in patterns only', () => {
  const colours = language.patternColours(at(CONFIG)[0]);
  expect(colours.map(({ kind, start, end }) => `${kind} ${CONFIG.slice(start, end)}`)).toEqual([
    'converter %-5p',
    'converter %d',
    'option {HH:mm}',
    'dropped %',
    'converter %env',
    'option {A}',
  ]);
});

test('the outline lists the parts of the section', () => {
  const items = language.outline(at(CONFIG)[0]);
  expect(items.map(({ name, detail, children }) => [name, detail, ...children.map((child) => child.detail)])).toEqual([
    ['A', 'RollingFileAppender', 'PatternLayout'],
    ['level', 'AUDIT'],
    ['root', 'INFO'],
    ['Shop', ''],
  ]);
});

test('no text and offset throws, and a completion holds the cursor and stays on its line', () => {
  const piece = fc.constantFrom(
    ...'< > / " \' = % { } & ; </ <!-- <![CDATA[ __proto__ \n \u0001 \ud800'.split(' '),
    ' ',
  );
  const damage = fc.tuple(fc.nat(CONFIG.length), fc.nat(12), fc.array(piece, { maxLength: 3 }));
  const host = resolveHost();
  const holds = (damages: [number, number, string[]][], cut: number) => {
    const text = damages
      .reduce(
        (now, [start, length, pieces]) => now.slice(0, start) + pieces.join('') + now.slice(start + length),
        CONFIG,
      )
      .slice(0, cut);
    const source = language.readSource(text, host);
    language.outline(source);
    language.patternColours(source);
    for (let offset = 0; offset <= text.length; offset++) {
      language.hover(source, offset);
      language.rename(source, offset, 'B');
      const { start, end } = language.complete(source, offset)[0]?.range ?? { start: offset, end: offset };
      if (start > offset || end < offset || end > text.length || text.slice(start, end).includes('\n')) return false;
    }
    return true;
  };
  const texts = fc.property(fc.array(damage, { maxLength: 6 }), fc.nat(2 * CONFIG.length), holds);
  expect(fc.check(texts, { seed: 5, numRuns: 100 }).counterexample).toBeNull();
}, 60_000);
