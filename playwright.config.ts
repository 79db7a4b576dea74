import { defineConfig } from '@playwright/test';

const port = Number(process.env.E2E_PORT ?? 4817);
const site = process.env.E2E_SITE ?? 'dist/site';
const baseURL = `http://127.0.0.1:${port}`;

export default defineConfig({
  testDir: 'e2e',
  outputDir: `test-results/${port}`,
  workers: 1,
  forbidOnly: true,
  // On a shared machine a test can stall. One that passes only when tried again is listed as flaky.
  retries: process.env.CI ? 2 : 0,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    // Else each test would download the whole site.
    serviceWorkers: 'block',
    launchOptions: { executablePath: process.env.CHROMIUM_PATH },
  },
  webServer: {
    command: `node --import tsx e2e/serve.ts "${site}" ${port}`,
    url: baseURL,
  },
});
