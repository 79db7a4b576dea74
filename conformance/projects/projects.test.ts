import fs from 'node:fs';
import { expect, test } from 'vitest';
import { FolderFiles } from '../../src/project/files/folder-files';
import { readProjects } from '../../src/project/msbuild/read-projects';
import { folderWith } from '../../src/project/testing/folder-with';
import { REPOSITORY, type Built } from './repository';

test('each project has the release, the sources and the output that its real build had', async () => {
  const recorded: unknown = JSON.parse(fs.readFileSync(new URL('recorded.json', import.meta.url), 'utf8'));
  const files = new FolderFiles(folderWith(REPOSITORY));
  const read = (await readProjects(files)).map(({ path, log4net, sources, copied }): [string, Built] => [
    path,
    {
      log4net: log4net?.value,
      sources: sources.toSorted(),
      output: Object.fromEntries(copied.filter(({ isUnsure }) => !isUnsure).map(({ as, file }) => [as, file])),
    },
  ]);
  expect(Object.fromEntries(read)).toEqual(recorded);
  expect(files.passedOver).toEqual([]);
});
