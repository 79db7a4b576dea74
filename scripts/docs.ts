import { mkdir, rm, writeFile } from 'node:fs/promises';
import { RELEASES_PAGE, releasesPage } from './releases-page';
import { rulePages, RULES_FOLDER } from './rules-page';

const pages = await rulePages();
await rm(RULES_FOLDER, { recursive: true, force: true });
await mkdir(RULES_FOLDER);
for (const [path, text] of pages) await writeFile(path, text);
await writeFile(RELEASES_PAGE, await releasesPage());
