import { expect, test } from 'vitest';
import { LAYOUT_CONVERTERS } from '../../../../catalog/converters';
import { completionsAt, withToken } from './pattern-text';

test.each([
  ['%-5lev| x', '%-5level| x'],
  ['%p|', '%level|'],
  ['%lo|gger{1}', '%logger|{1}'],
  ['%|text', '%date|text'],
  ['%d{IS|O} %m', '%d{ISO8601}| %m'],
  ['100%%|', undefined],
  ['%m |', undefined],
])('%s completes to %s', (marked, expected) => {
  const [first] = completionsAt(marked.replace('|', ''), marked.indexOf('|'), LAYOUT_CONVERTERS);
  expect(first && `${first.text.slice(0, first.caret)}|${first.text.slice(first.caret)}`).toBe(expected);
});

test('a changed token leaves the rest of the pattern alone', () => {
  const token = { kind: 'converter', start: 1, end: 6, name: 'c', nameStart: 2, isCustom: false } as const;
  const widths = { leftAlign: true, minWidth: 5, maxWidth: 9, option: '2' };
  expect(withToken('[%c{1}]', { ...token, ...widths })).toBe('[%-5.9c{2}]');
  expect(withToken('[%c{1}lass', { ...token, leftAlign: false })).toBe('[%c{}lass');
});
