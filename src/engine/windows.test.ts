// Windows cannot be recorded on Linux. These follow log4net's source and .NET's documentation of FileShare and paths.
import { expect, test } from 'vitest';
import { appender, layout, log, play, refs } from './testing/play';

const file = (name: string, path: string, more = '', type = 'File') =>
  appender(name, type, `<file value="${path}" />${more}${layout(`${name} %m%n`)}`);
const lock = (model: string) => `<lockingModel type="log4net.Appender.FileAppender+${model}" />`;
const both = (a: string, b: string) => play(`${a}${b}<root>${refs('A', 'B')}</root>`, [log('x')]).result();

test('paths start in the base directory, and lines end with CRLF', () => {
  const { files } = play(`${file('A', 'logs/../logs/a.log')}<root>${refs('A')}</root>`, [log('x')]).result();
  expect(files).toEqual({ 'C:\\app\\logs\\a.log': 'A x\r\n' });
});

test('the second appender cannot open a locked file, in any letter case', () => {
  const { files, errors } = both(file('A', 'a.log'), file('B', 'A.LOG'));
  expect(files).toEqual({ 'C:\\app\\a.log': 'A x\r\n' });
  expect(errors).toEqual([expect.stringContaining('locked')]);
});

test.each(['MinimalLock', 'InterProcessLock'])('two appenders share a file under %s', (model) => {
  const { files, errors } = both(file('A', 'Logs/a.log', lock(model)), file('B', 'logs/a.log', lock(model)));
  expect(files).toEqual({ 'C:\\app\\Logs\\a.log': 'A x\r\nB x\r\n' });
  expect(errors).toEqual([]);
});

test('a name that Windows forbids is an error', () => {
  const { files, errors } = play(`${file('A', 'a?.log')}<root>${refs('A')}</root>`, [log('x')]).result();
  expect(files).toEqual({});
  expect(errors).toHaveLength(1);
});

test.each([
  ['netfx', { base64: btoa('A caf\xe9\r\n') }],
  ['net', 'A café\r\n'],
])('the default encoding on %s', (runtime, content) => {
  const { files } = play(`${file('A', 'a.log')}<root>${refs('A')}</root>`, [log('café')], { runtime }).result();
  expect(files).toEqual({ 'C:\\app\\a.log': content });
});
