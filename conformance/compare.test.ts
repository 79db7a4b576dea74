import { expect, test } from 'vitest';
import { firstDifference } from './compare';

const data = (...names) => names.map((name) => `<data name="${name}" value="1" />`).join('');
const from = (appender, text) => ({ appender, text });

test('ignores the wording of errors, the order of <data>, and the order between appenders', () => {
  const expected = { stdout: data('a', 'b'), errors: ['x'], datagrams: [from('A', '1'), from('B', '2')] };
  const actual = { stdout: data('b', 'a'), errors: ['y', 'z'], datagrams: [from('B', '2'), from('A', '1')], files: {} };
  expect(firstDifference(expected, actual)).toBeUndefined();
});

test.each([
  ['stdout', { stdout: 'a\n' }, { stdout: 'a\r\n' }],
  ['file names', {}, { files: { '/a': '' } }],
  ['file /a', { files: { '/a': 'x' } }, { files: { '/a': '\uFEFFx' } }],
  ['sent', { sent: [from('A', '1'), from('A', '2')] }, { sent: [from('A', '2'), from('A', '1')] }],
  ['errors', {}, { errors: ['x'] }],
])('names %s as the part that differs', (part, expected, actual) => {
  expect(firstDifference(expected, actual)?.split('\n')[0]).toBe(part);
});
