import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { RELEASES_PAGE, releasesPage } from './releases-page';

test('docs/releases.md is current; "npm run docs" makes it so', async () => {
  expect(readFileSync(RELEASES_PAGE, 'utf8').replaceAll('\r\n', '\n')).toBe(await releasesPage());
});
