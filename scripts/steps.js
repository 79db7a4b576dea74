// The steps of `npm run check` and `npm test`.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { builds, BUNDLES } from './bundles.js';
import { findChromium } from './chromium.js';
import { runStep, runSuite } from './run-step.js';
import { toolScript } from './tools.js';

async function runStaticChecks() {
  // TypeScript 7 checks the types, since it is many times faster. TypeScript 6 is there for typescript-eslint.
  const tsc = toolScript('typescript-native', 'tsc');
  const checks = [
    ['Types', [tsc, '--project', 'tsconfig.json']],
    ['Types of the core', [tsc, '--project', 'tsconfig.core.json']],
    ['Format', [toolScript('prettier'), '--check', '.']],
    ['ESLint', [toolScript('eslint'), '--max-warnings', '0', '.']],
  ];
  const results = [];
  for (const [title, args] of checks) results.push(await runStep(title, args, { quiet: true }));
  return results;
}

function runUnitTests() {
  return runSuite('Unit tests', {
    start: (report) => ({
      args: [toolScript('vitest'), 'run', '--reporter=default', '--reporter=json', `--outputFile.json=${report}`],
    }),
    count: ({ numPassedTests: passed, numFailedTests: failed, numTotalTests: all }) => ({
      passed,
      failed,
      skipped: all - passed - failed,
    }),
  });
}

/** Checks types, format and lint while the unit tests run. */
export async function runChecks() {
  return (await Promise.all([runStaticChecks(), runUnitTests()])).flat();
}

/** With a port of its own, a run does not collide with one in another checkout. */
async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}

export async function runBrowserTests() {
  if (![...BUNDLES.keys()].every(builds)) return { title: 'Build, so the browser tests did not run', succeeded: false };
  const chromium = await findChromium();
  if (!chromium) return { title: 'Finding Chromium, so the browser tests did not run', succeeded: false };
  const port = process.env.E2E_PORT ?? (await freePort());
  return runSuite('Browser tests', {
    start: (report) => ({
      args: [toolScript('@playwright/test', 'playwright'), 'test', '--reporter=list,json'],
      env: { CHROMIUM_PATH: chromium, E2E_PORT: port, PLAYWRIGHT_JSON_OUTPUT_FILE: report },
    }),
    count: ({ stats }) => ({ passed: stats.expected, failed: stats.unexpected + stats.flaky, skipped: stats.skipped }),
  });
}
