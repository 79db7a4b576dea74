import { expect, test } from 'vitest';
import { appender, layout, log, play, refs } from './testing/play';

const file = (name: string, type: string, more: string) => appender(name, type, `<file value="a" />${more}${layout()}`);
const changesOf = (body: string, steps: unknown[], names = ['A']) =>
  play(`${body}<root>${refs(...names)}</root>`, steps, { os: 'linux' }).fileChanges.map(
    ({ action, path, cause, lost }) => [action, path, cause, lost?.sample],
  );

test('a roll lists its renames, and the lines that it deletes', () => {
  const cause = 'the live file reached its size limit';
  expect(
    changesOf(file('A', 'RollingFile', '<maxFileSize value="1" /><maxSizeRollBackups value="1" />'), [
      log('1'),
      log('2'),
      log('3'),
    ]),
  ).toEqual([
    ['renamed', '/app/a', cause, undefined],
    ['deleted', '/app/a.1', cause, ['1']],
    ['renamed', '/app/a', cause, undefined],
  ]);
});

test('a restart that empties a file is listed', () => {
  expect(
    changesOf(file('A', 'File', '<appendToFile value="false" />'), [log('1'), log('2'), { restart: 'clean' }]),
  ).toEqual([['emptied', '/app/a', 'appendToFile is false', ['1', '2']]]);
});

test('two appenders that write over each other are listed', () => {
  expect(changesOf(file('A', 'File', '') + file('B', 'File', ''), [log('1')], ['A', 'B'])).toEqual([
    ['overwritten', '/app/a', 'another appender has the same file open', ['1']],
  ]);
});
