import { chmod } from 'node:fs/promises';
import path from 'node:path';
import { defineConfig } from 'vite';
import { thirdPartyNotices } from './scripts/notices/plugin.ts';

/** The command is one file with its libraries inside, so installing it fetches nothing else. */
export default defineConfig({
  publicDir: false,
  // jsonc-parser's "main" is a UMD file whose requires no bundler can follow.
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'main.js', codeSplitting: false } },
  },
  plugins: [
    thirdPartyNotices().write,
    { name: 'executable', writeBundle: ({ dir = '' }) => chmod(path.join(dir, 'main.js'), 0o755) },
  ],
});
