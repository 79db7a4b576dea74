import optimizeLocales from '@react-aria/optimize-locales-plugin';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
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

const offline: Plugin = { name: 'offline', writeBundle: ({ dir = '' }) => writeServiceWorker(dir) };

const PAGES = ['index.html', 'embed.html'];

const notices = thirdPartyNotices();

export default defineConfig({
  base: './',
  plugins: [
    react(),
    { ...optimizeLocales.vite({ locales: ['en-US'] }), enforce: 'pre' },
    contentSecurityPolicy,
    notices.write,
    offline,
  ],
  worker: { format: 'es', plugins: () => [notices.collect] },
  // The development server does not look into workers for libraries, and reloads the page when it meets one late.
  optimizeDeps: { entries: [...PAGES, 'src/**/web-worker.ts'] },
  // The size limit leaves room for Monaco, which loads lazily.
  build: {
    outDir: 'dist/site',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 4500,
    rolldownOptions: { input: PAGES },
  },
});
