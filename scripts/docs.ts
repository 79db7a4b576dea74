import { writeFile } from 'node:fs/promises';
import { RULES_PAGE, rulesPage } from './rules-page';

await writeFile(RULES_PAGE, await rulesPage());
