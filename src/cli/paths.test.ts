import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { searchFolderFor, splitPattern } from './check/expand-glob';
import { pathFrom } from './paths';
import { scratchFolder } from './testing/scratch';

const root = scratchFolder();

it('spells a path as the disk does, since GitHub finds no file by another case', () => {
  fs.mkdirSync(path.join(root, 'Src'));
  fs.writeFileSync(path.join(root, 'Src', 'Web.config'), '');
  const spelled = (typed) => pathFrom(root, path.join(root, typed)).replaceAll(path.sep, '/');
  expect(['src/WEB.CONFIG', 'Src/Web.config', 'SRC/none/a.config', '../a.config'].map(spelled)).toEqual([
    'Src/Web.config',
    'Src/Web.config',
    'Src/none/a.config',
    '../a.config',
  ]);
});

it.each([
  ['*.config', '.', '*.config'],
  ['.\\src\\**\\*.config', './src/', '**/*.config'],
  ['D:\\*.config', 'D:/', '*.config'],
  ['D:*.config', 'D:.', '*.config'],
  ['D:src\\*.config', 'D:src/', '*.config'],
  ['\\\\files\\share\\*\\Web.config', '//files/share/', '*/Web.config'],
])('on Windows, searches for %s from %s', (pattern, start, rest) => {
  expect(splitPattern(pattern, path.win32)).toEqual({ start, rest });
});

it.each([
  ['//files/share/', '\\\\?\\UNC\\files\\share\\'],
  ['//files/share/sites/', '\\\\files\\share\\sites'],
  ['D:/', 'D:\\'],
])('on Windows, gives the library %s as %s', (start, folder) => {
  expect(searchFolderFor(start, path.win32)).toBe(folder);
});
