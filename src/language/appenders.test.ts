import { expect, test } from 'vitest';
import { applyEdits } from '../xml/range';
import { findDefinition, findReferences, rename } from './language';
import { at } from './testing/cursor';

const config = (own: string, used: string, again = used) => `<log4net>
  <root><appender-ref ref="${used}" /><appender-ref ref="out" /><!-- <appender-ref ref="Out" /> --></root>
  <appender name="${own}" />
  <appender name="Buffer"><appender-ref ref='${again}' />
  <logger name="Out"`;

function renamed(marked: string, to: string) {
  const [source, offset] = at(marked);
  const result = rename(source, offset, to);
  return result.ok ? applyEdits(source.text, result.edits) : result.reason;
}

test('a reference leads to its appender, and the appender to its references', () => {
  const [source, offset] = at(config('Out', 'O|ut', 'Out'));
  expect(findDefinition(source, offset)?.start).toBe(source.text.indexOf('name="Out') + 6);
  expect([true, false].map((withOwn) => findReferences(source, offset, withOwn).length)).toEqual([3, 2]);
});

test('a rename changes the name and its references alone, each spelled for its quotes', () => {
  expect(renamed(config('|Out', 'Out'), `A&'"`)).toBe(config("A&amp;'&quot;", "A&amp;'&quot;", 'A&amp;&apos;"'));
});

test('a second appender of a name takes no references with it', () => {
  const twice = (second: string) =>
    `<log4net><appender name="A"/><appender name="${second}"/><root><appender-ref ref="A"/>`;
  expect(renamed(twice('|A'), 'B')).toBe(twice('B'));
});

test.each([
  ['Buffer', 'already an appender'],
  [' ', 'needs a name'],
  ['\u0001', 'XML cannot hold'],
])('the name %j is refused', (name, reason) => {
  expect(renamed(config('|Out', 'Out'), name)).toContain(reason);
});
