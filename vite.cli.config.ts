import { chmod, readFile } from 'node:fs/promises';
import path from 'node:path';
import { defineConfig, type Plugin } from 'vite';
import { apiDeclarations } from './scripts/api-declarations.ts';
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

/**
 * Builds the command and the package's entry. The libraries are bundled, so installing fetches nothing else. The two
 * share the engine, a chunk that the command loads only in its thread.
 */
export default defineConfig({
  publicDir: false,
  // jsonc-parser's "main" is a UMD file whose requires no bundler can follow.
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: true,
    ssrEmitAssets: true,
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: {
      input: { main: 'src/cli/main.ts', api: 'src/api/index.ts' },
      // The parser's loader has an eval for script inside a grammar, and the grammar of C# holds none.
      checks: { eval: false },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
  plugins: [
    csharpParser,
    apiDeclarations,
    thirdPartyNotices().write,
    { name: 'executable', writeBundle: ({ dir = '' }) => chmod(path.join(dir, 'main.js'), 0o755) },
  ],
});
