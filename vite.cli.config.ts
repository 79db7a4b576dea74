import { chmod, readFile } from 'node:fs/promises';
import path from 'node:path';
import { defineConfig, type Plugin } from 'vite';
import { thirdPartyNotices } from './scripts/notices/plugin.ts';

const WASM_FILES = ['web-tree-sitter/web-tree-sitter.wasm', 'tree-sitter-c-sharp/tree-sitter-c_sharp.wasm'];

/** The command opens these files when it has C# to read. Their original names bring their licences into the notices. */
const csharpParser: Plugin = {
  name: 'csharp-parser',
  async buildStart() {
    for (const file of WASM_FILES) {
      const originalFileName = path.resolve('node_modules', file);
      const source = await readFile(originalFileName);
      this.emitFile({ type: 'asset', fileName: path.basename(file), originalFileName, source });
    }
  },
};

/** The libraries are bundled, so installing fetches nothing else. The engine is a chunk that only its thread loads. */
export default defineConfig({
  publicDir: false,
  // jsonc-parser's "main" is a UMD file whose requires no bundler can follow.
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: 'src/cli/main.ts',
    ssrEmitAssets: true,
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: {
      // The parser's loader has an eval for script inside a grammar, and the grammar of C# holds none.
      checks: { eval: false },
      output: { entryFileNames: 'main.js', chunkFileNames: '[name]-[hash].js' },
    },
  },
  plugins: [
    csharpParser,
    thirdPartyNotices().write,
    { name: 'executable', writeBundle: ({ dir = '' }) => chmod(path.join(dir, 'main.js'), 0o755) },
  ],
});
