import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const testFiles = ['src', 'conformance', 'scripts'].flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`),
);

/** The page's stores keep state in their modules, and a mock replaces a module for all who import it. */
const needsFreshModules = (file: string): boolean =>
  file.startsWith('src/studio/') || /\bvi\.(mock|doMock|resetModules)\(/.test(readFileSync(file, 'utf8'));

const isolated = testFiles.filter(needsFreshModules);

export default defineConfig({
  test: {
    testTimeout: 60_000,
    // Some suites build the command before their first test.
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        // Loading the engine takes longer than most files' tests, so each worker loads it once.
        test: {
          name: 'shared',
          isolate: false,
          include: ['{src,conformance,scripts}/**/*.test.ts'],
          exclude: isolated,
        },
      },
      { extends: true, test: { name: 'isolated', include: isolated } },
    ],
  },
});
