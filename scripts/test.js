// Runs every check even after one fails, so that one run shows all that is wrong.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { builds, BUNDLES } from './bundles.js';
import { findChromium } from './chromium.js';
import { ensureDependencies } from './dependencies.js';
import { runStep, toolScript } from './tools.js';

const total = { passed: 0, failed: 0, skipped: 0 };
const failedSteps = [];

/** A step that fails without a failing test, such as ESLint or a suite that does not load, counts as one failure. */
function record(title, succeeded, { passed = 0, failed = 0, skipped = 0 } = {}) {
  total.passed += passed;
  total.skipped += skipped;
  total.failed += succeeded ? failed : Math.max(failed, 1);
  if (!succeeded) failedSteps.push(title);
  return succeeded;
}

function check(title, nodeArgs) {
  record(title, runStep(title, nodeArgs));
}

/** `start` gets the path for a JSON report and gives the runner's arguments and settings; `count` reads that report. */
function suite(title, start, count) {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'log4net-studio-report-'));
  const report = path.join(folder, 'report.json');
  const { args, env } = start(report);
  const succeeded = runStep(title, args, { env: { ...process.env, ...env }, stdio: 'inherit' });
  record(title, succeeded, existsSync(report) ? count(JSON.parse(readFileSync(report, 'utf8'))) : undefined);
  rmSync(folder, { recursive: true });
}

function unitTests() {
  suite(
    'Unit tests',
    (report) => ({
      args: [toolScript('vitest'), 'run', '--reporter=default', '--reporter=json', `--outputFile.json=${report}`],
    }),
    ({ numPassedTests: passed, numFailedTests: failed, numTotalTests: all }) => ({
      passed,
      failed,
      skipped: all - passed - failed,
    }),
  );
}

function browserTests(chromium) {
  suite(
    'Browser tests',
    (report) => ({
      args: [toolScript('@playwright/test', 'playwright'), 'test', '--reporter=list,json'],
      env: { CHROMIUM_PATH: chromium, PLAYWRIGHT_JSON_OUTPUT_FILE: report },
    }),
    ({ stats }) => ({ passed: stats.expected + stats.flaky, failed: stats.unexpected, skipped: stats.skipped }),
  );
}

ensureDependencies();
check('Format check', [toolScript('prettier'), '--check', '.']);
check('ESLint', [toolScript('eslint'), '--max-warnings', '0', '.']);
for (const project of ['tsconfig.json', 'tsconfig.core.json']) {
  check(`Types of ${project}`, [toolScript('typescript', 'tsc'), '--project', project]);
}
unitTests();
if (record('Build, so the browser tests did not run', [...BUNDLES.keys()].every(builds))) {
  const chromium = await findChromium();
  if (record('Finding Chromium, so the browser tests did not run', chromium !== undefined)) browserTests(chromium);
}

console.log();
for (const title of failedSteps) console.log(`Failed: ${title}`);
if (total.skipped > 0) console.log(`Skipped tests: ${total.skipped}`);
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 ? 1 : 0;
