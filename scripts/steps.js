// The steps of `npm run check` and `npm test`.
import { once } from 'node:events';
import { createServer } from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { builderOf, commandScript } from './bundles.js';
import { findChromium } from './chromium.js';
import { runStep, runSuite } from './run-step.js';
import { toolScript } from './tools.js';

export function runStaticChecks({ yields = false } = {}) {
  // TypeScript 7 checks the types, since it is many times faster. TypeScript 6 is there for typescript-eslint.
  const tsc = toolScript('typescript-native', 'tsc');
  const checks = [
    ['Types', [tsc, '--project', 'tsconfig.json']],
    ['Types of the core', [tsc, '--project', 'tsconfig.core.json']],
    ['Format', [toolScript('prettier'), '--check', '.']],
    ['ESLint', [toolScript('eslint'), '--max-warnings', '0', '.']],
  ];
  return Promise.all(checks.map(([title, args]) => runStep(title, args, { quiet: true, yields })));
}

export function runBuild(name) {
  const { args, env } = builderOf(name);
  return runStep(`Building dist/${name}`, args, { env, quiet: true });
}

/** Builds the command first, since several test files start it. */
export async function runUnitTests() {
  const built = await runBuild('cli');
  const vitest = [toolScript('vitest'), 'run', `--maxWorkers=${os.availableParallelism()}`];
  const tests = await runSuite('Unit tests', {
    start: (report) => ({
      args: [...vitest, '--reporter=default', '--reporter=json', `--outputFile.json=${report}`],
      env: built.succeeded ? { BUILT_COMMAND: path.dirname(commandScript) } : {},
    }),
    count: ({ numPassedTests: passed, numFailedTests: failed, numTotalTests: all }) => ({
      passed,
      failed,
      skipped: all - passed - failed,
    }),
  });
  return { built, tests };
}

/** With a port of its own, a run does not collide with one in another checkout. */
async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}

/** `builds` are the results of building the page and the command. */
export async function runBrowserTests(builds) {
  if (!builds.every(({ succeeded }) => succeeded))
    return { title: 'A build, so the browser tests did not run', succeeded: false };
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
