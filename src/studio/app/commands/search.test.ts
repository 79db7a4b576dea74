import { expect, test } from 'vitest';
import { search } from './search';

const COMMANDS = [
  { label: 'Import JSON…', group: 'Events', help: 'A scenario file' },
  { label: 'Format the section', group: 'File' },
  { label: 'AppFile', group: 'Appender' },
  { label: 'Files', group: 'Pane' },
  { label: 'File', group: 'Logger' },
].map((command) => ({ ...command, run: () => undefined }));

const found = (query: string) => search(COMMANDS, query).map(({ label }) => label);

test('the whole name comes first, then its start, a part, the group and the help', () => {
  expect(found('FILE')).toEqual(['File', 'Files', 'AppFile', 'Format the section', 'Import JSON…']);
});

test('every word must occur, in any order, and none is a pattern', () => {
  expect(found(' file  appender')).toEqual(['AppFile']);
  expect(found('.*')).toEqual([]);
  expect(found(' ')).toHaveLength(COMMANDS.length);
});
