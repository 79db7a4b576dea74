import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../testing/scratch';
import { findConfigs } from './find-configs';

const scratch = scratchFolder();
const CONFIG = '<log4net><root /></log4net>';

/** Searches `places` in a new tree of `files`. The paths in the answer are relative to that tree. */
async function search(files, places = ['.']) {
  const tree = fs.mkdtempSync(path.join(scratch, 'Program Files (x86) '));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(tree, name)), { recursive: true });
    fs.writeFileSync(path.join(tree, name), text);
  }
  const found = await findConfigs(
    places.map((place) => path.join(tree, place)),
    () => undefined,
  );
  const relative = (place) => path.relative(tree, place).replaceAll(path.sep, '/');
  return {
    configs: found.configs.map(({ name }) => relative(name)),
    skipped: found.skipped.map(({ reason, place }) => `${reason} ${relative(place)}`).sort(),
    empty: found.emptyPlaces.map(relative),
    failures: found.failures,
  };
}

it('takes configs whatever their suffix, and says what it skipped', async () => {
  const files = {
    'a/log4net.config': '<configuration />',
    'a/log4net.config.docker': CONFIG,
    'a/wide.settings': Buffer.from(`\ufeff ${CONFIG}`, 'utf16le'),
    'a/Program.cs': `var xml = "${CONFIG}";`,
    'a/bin/copy.config': CONFIG,
    'a/obj/a.config': CONFIG,
    'b/bin/Debug/only.config': `${CONFIG}\n`,
    'chapter.xml': '<chapter>&product; logs through log4net.</chapter>',
    '.git/a.config': CONFIG,
  };
  expect(await search(files)).toEqual({
    configs: ['a/log4net.config', 'a/log4net.config.docker', 'a/wide.settings'],
    skipped: ['built b/bin/Debug/only.config', 'copy a/bin/copy.config', 'folder a/obj', 'mention chapter.xml'],
    empty: [],
    failures: [],
  });
});

it('takes the configs under bin when there is no other, or when their folder is named', async () => {
  expect(await search({ 'bin/a.config': CONFIG })).toMatchObject({ configs: ['bin/a.config'], skipped: [] });
  const both = { 'a.config': CONFIG, 'bin/a.config': CONFIG };
  expect((await search(both, ['.', 'bin'])).configs).toEqual(['bin/a.config', 'a.config']);
});

const TREE = {
  '[a].config': CONFIG,
  'a.config': CONFIG,
  'packages.config': '<packages />',
  'src (old)/b.config': CONFIG,
  'src (old)/bin/b.config': CONFIG,
  'node_modules/p/c.config': CONFIG,
};

it.each([
  ['*.config', ['[a].config', 'a.config']],
  ['?.{config,xml}', ['a.config']],
  ['[a].config', ['[a].config']],
  ['**/?.config', ['a.config', 'src (old)/b.config']],
  ['s*(old)', ['src (old)/b.config']],
  ['*/bin/*', ['src (old)/bin/b.config']],
])('expands %s', async (pattern, configs) => {
  expect(await search(TREE, [pattern])).toMatchObject({ configs, failures: [] });
});

it('takes a folder whose name looks like a pattern as it is', async () => {
  const files = { '[a-z] {1,2}/a.config': CONFIG, 'b 1/a.config': CONFIG };
  expect((await search(files, ['[a-z] {1,2}/*.config'])).configs).toEqual(['[a-z] {1,2}/a.config']);
  expect((await search(files, ['[a-c] {1,2}/*.config'])).configs).toEqual(['b 1/a.config']);
});

it('tells a pattern that matches nothing from one that matches no config', async () => {
  const { failures, empty } = await search(TREE, ['*.xml', 'p*.config']);
  expect([failures, empty]).toEqual([[expect.stringMatching(/^No file matches .*\*\.xml\.$/)], ['p*.config']]);
});
