import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { needs } from '../testing/needs';
import { scratchFolder } from '../testing/scratch';
import { listFolder } from './disk-folder';
import { rootAround } from './project-root';

const scratch = scratchFolder();
const at = (name) => path.join(scratch, name);

function write(name, text = '') {
  fs.mkdirSync(path.dirname(at(name)), { recursive: true });
  fs.writeFileSync(at(name), text);
}

it('follows links inside the folder, and neither loops nor leaves it', async (test) => {
  needs(test, 'symbolic links');
  for (const name of ['repo/a/A.cs', 'repo/b/B.cs', 'repo/b/B.csproj', 'repo/obj/X.cs', 'outside/Out.cs']) write(name);
  const links = {
    'a/up': '..',
    'a/b': '../b',
    'b/a': '../a',
    out: '../outside',
    'Out.cs': '../outside/Out.cs',
    self: 'self',
  };
  for (const [link, target] of Object.entries(links)) fs.symlinkSync(target, at(`repo/${link}`));
  const folder = listFolder(at('repo'));
  expect(folder.files.map((file) => file.path)).toEqual([
    'Out.cs',
    'a/A.cs',
    'a/b/B.cs',
    'b/B.cs',
    'b/B.csproj',
    'b/a/A.cs',
  ]);
  expect(folder.unlisted.map(({ file }) => file)).toEqual(['a/b/a', 'b/a/b', 'out']);
  await expect(folder.read('Out.cs')).rejects.toThrow('leads out of the folder');
});

it('reads as far above a project as its references and shared files lie, within its repository', () => {
  write('Directory.Build.props');
  write('work/.git');
  write('work/src/Shop/Shop.csproj', '<Project />');
  expect(rootAround(at('work/src/Shop'))).toBe(at('work/src/Shop'));
  write('work/src/Shop/Shop.csproj', '<Project><ProjectReference Include="..\\Core\\Core.csproj" /></Project>');
  write('work/src/Core/Core.csproj', '<Project><ProjectReference Include="../Shop/Shop.csproj" /></Project>');
  expect(rootAround(at('work/src/Shop'))).toBe(at('work/src'));
  write('work/Directory.Packages.props');
  expect(rootAround(at('work/src/Shop'))).toBe(at('work'));
});
