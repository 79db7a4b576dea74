import { expect, it } from 'vitest';
import { faultInName, withHelpSwitch, withLostBackslash, withoutLongPathPrefix } from './windows-shell';

const failure = (code) => Object.assign(new Error(code), { code });

it.each([
  ['\\\\?\\C:\\Site\\*.config', 'C:\\Site\\*.config'],
  ['\\\\?\\UNC\\files\\share\\a.config', '\\\\files\\share\\a.config'],
  ['\\\\files\\share\\?.config', '\\\\files\\share\\?.config'],
])('takes %s as %s', (typed, plain) => {
  expect([withoutLongPathPrefix(typed, 'win32'), withoutLongPathPrefix(typed, 'linux')]).toEqual([plain, typed]);
});

it('gives a quoted folder its last backslash back, on Windows alone', () => {
  expect(withLostBackslash('C:\\My Site"', 'win32')).toBe('C:\\My Site\\');
  expect(withLostBackslash('C:\\My Site" --fix', 'win32')).toBe('C:\\My Site" --fix');
  expect(withLostBackslash('disk 5"', 'linux')).toBe('disk 5"');
});

it('takes /? for help, but not as a message', () => {
  expect(withHelpSwitch(['/?'], 'win32')).toEqual(['--help']);
  expect(withHelpSwitch(['check', '/?'], 'win32')).toEqual(['check', '--help']);
  expect(withHelpSwitch(['explain', 'a.config', 'A', 'INFO', '/?'], 'win32').at(-1)).toBe('/?');
  expect(withHelpSwitch(['check', '/?'], 'linux')).toEqual(['check', '/?']);
});

it.each([
  ['C:\\My Site" --fix', 'Leave out any backslash before a closing quote'],
  ["'App.config'", 'Use double quotes'],
  ['*.config', 'Windows allows no * in a name, and only the configs of check can be patterns'],
  ['a|b.txt', 'Windows allows no | in a name'],
])('says what is wrong with the name %s', (name, cause) => {
  expect(faultInName(name, failure('ENOENT'), 'win32')).toContain(cause);
  expect(faultInName(name, failure('EBUSY'), 'win32')).toBeUndefined();
  expect(faultInName(name, failure('ENOENT'), 'linux')).toBeUndefined();
});

it.each(['C:\\none.config', '\\\\?\\C:\\none.config', "it's.config"])('finds no fault in the name %s', (name) => {
  expect(faultInName(name, failure('ENOENT'), 'win32')).toBeUndefined();
});
