import os from 'node:os';
import { defineConfig } from '@playwright/test';

const port = Number(process.env.E2E_PORT ?? 4817);
const site = process.env.E2E_SITE ?? 'dist/site';
const baseURL = `http://127.0.0.1:${port}`;

/**
 * For each new window, Chromium loads the pop-ups of its address bar as web pages, which is a quarter of the work of
 * starting a test. Chromium takes only the last --disable-features, so this list repeats those of Playwright's own
 * that keep the browser predictable and off the network.
 */
const DISABLED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'msForceBrowserSignIn',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
];

export default defineConfig({
  testDir: 'e2e',
  outputDir: `test-results/${port}`,
  // Each test has its own storage, and a browser keeps about one core busy.
  fullyParallel: true,
  workers: Math.min(os.availableParallelism(), 4),
  forbidOnly: true,
  // A test that passes only when tried again has found a fault, in the product or in itself.
  retries: 0,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    // Else each test would download the whole site.
    serviceWorkers: 'block',
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH,
      // Without a graphics card, emulating one costs more than drawing without it.
      args: [`--disable-features=${DISABLED_FEATURES.join()}`, '--disable-gpu', '--disable-software-rasterizer'],
    },
  },
  webServer: {
    command: `node --import tsx e2e/serve.ts "${site}" ${port}`,
    url: baseURL,
  },
});
