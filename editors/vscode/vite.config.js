import path from 'node:path';
import { defineConfig } from 'vite';
import { thirdPartyNotices } from '../../scripts/notices/plugin.ts';

/** One CommonJS file, which holds all but the editor's own API. */
export default defineConfig({
  root: import.meta.dirname,
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/main.ts',
    ssrEmitAssets: true,
    outDir: path.join('dist', 'extension'),
    target: 'node22',
    rolldownOptions: { external: ['vscode'], output: { format: 'cjs', entryFileNames: 'main.cjs' } },
  },
  plugins: [thirdPartyNotices().write],
});
