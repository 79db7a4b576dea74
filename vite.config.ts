import { fileURLToPath } from 'node:url';
import optimizeLocales from '@react-aria/optimize-locales-plugin';
import react from '@vitejs/plugin-react';
import { build, defineConfig, type Plugin, type Rolldown } from 'vite';
import { thirdPartyNotices } from './scripts/notices/plugin.ts';
import { writeServiceWorker } from './scripts/service-worker.ts';
import { POLICY } from './src/cli/server/policy.ts';

/** Only in the build: the development server needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(/<meta charset.*/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`),
};

/** The C# parser has a use of eval that its grammar never reaches, and that the policy would refuse. */
const WORKER_CHECKS = { eval: false };

/**
 * WebKit runs a worker's entry a second time when a lazy chunk imports it, and each request is then handled twice. So
 * all that the entry imports goes into a chunk of its own.
 */
const WORKER_CORE: Rolldown.CodeSplittingGroup = {
  name: 'web-worker-core',
  tags: ['$initial'],
  test: (id) => !/monaco-editor|web-worker\.ts$/.test(id),
};

const WORKER = {
  format: 'es' as const,
  rolldownOptions: { checks: WORKER_CHECKS, output: { codeSplitting: { groups: [WORKER_CORE] } } },
};

const RESOLVE = { alias: { 'is-unsafe': fileURLToPath(new URL('scripts/is-unsafe.js', import.meta.url)) } };

/**
 * The embed has a build of its own, since sharing chunks with it would add to the studio's first download. It uses no
 * package that the studio does not, and the worker's files come out the same in both.
 */
async function buildEmbed(outDir: string): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    base: './',
    plugins: [react(), contentSecurityPolicy],
    resolve: RESOLVE,
    worker: WORKER,
    build: { outDir, emptyOutDir: false, copyPublicDir: false, rolldownOptions: { input: 'embed.html' } },
  });
}

/** The service worker comes last, because it lists the site's files. */
const embedAndOffline: Plugin = {
  name: 'embed-and-offline',
  async writeBundle({ dir = '' }) {
    await buildEmbed(dir);
    await writeServiceWorker(dir);
  },
};

const notices = thirdPartyNotices();

export default defineConfig({
  base: './',
  plugins: [
    react(),
    { ...optimizeLocales.vite({ locales: ['en-US'] }), enforce: 'pre' },
    contentSecurityPolicy,
    notices.write,
    embedAndOffline,
  ],
  resolve: RESOLVE,
  worker: { ...WORKER, plugins: () => [notices.collect] },
  // The development server does not look into workers for libraries, and reloads the page when it meets one late.
  optimizeDeps: { entries: ['index.html', 'src/**/web-worker.ts'] },
  // The size limit leaves room for Monaco, which loads lazily.
  build: { outDir: 'dist/site', emptyOutDir: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 4500 },
});
