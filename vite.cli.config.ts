import { chmod } from 'node:fs/promises';
import path from 'node:path';
import { defineConfig } from 'vite';
import { thirdPartyNotices } from './scripts/notices/plugin.ts';

/** The libraries are bundled, so installing fetches nothing else. The engine is a chunk that only its thread loads. */
export default defineConfig({
  publicDir: false,
  // jsonc-parser's "main" is a UMD file whose requires no bundler can follow.
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'main.js', chunkFileNames: '[name]-[hash].js' } },
  },
  plugins: [
    thirdPartyNotices().write,
    { name: 'executable', writeBundle: ({ dir = '' }) => chmod(path.join(dir, 'main.js'), 0o755) },
  ],
});
