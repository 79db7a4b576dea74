import { defineConfig } from 'vite';

/** The bench is bundled as the product is: tsx would slow every closure down by naming it. */
export default defineConfig({
  publicDir: false,
  build: { ssr: 'bench/main.ts', outDir: 'node_modules/.cache/bench', target: 'node20' },
});
