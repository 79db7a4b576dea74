import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { rulePages, RULES_FOLDER } from './rules-page';

test('docs/rules.md and docs/rules/ are current; "npm run docs" makes them so', async () => {
  const pages = await rulePages();
  for (const [path, text] of pages) expect(readFileSync(path, 'utf8').replaceAll('\r\n', '\n'), path).toBe(text);
  expect(readdirSync(RULES_FOLDER).filter((name) => !pages.has(join(RULES_FOLDER, name)))).toEqual([]);
});
