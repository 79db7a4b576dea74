// Runs the steps of `npm run check` and `npm test`, and adds up their results.
// A result is { title, succeeded }. A test suite adds its counts { passed, failed, skipped }.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { announce, root } from './tools.js';

function lowerPriority(pid) {
  try {
    os.setPriority(pid, os.constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // The system refuses if the priority is lower already.
  }
}

/**
 * Runs a script with Node. With `quiet`, its output waits until it ends, so that it does not mix with another's. With
 * `yields`, it gets mostly the time that the other steps leave.
 */
export async function runStep(title, nodeArgs, { env, quiet = false, yields = false } = {}) {
  if (!quiet) announce(title);
  const started = performance.now();
  const stdio = quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit';
  const child = spawn(process.execPath, nodeArgs, { cwd: root, env: { ...process.env, ...env }, stdio });
  if (yields && child.pid) lowerPriority(child.pid);
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => output.push(chunk));
  const [status] = await once(child, 'close');
  const succeeded = status === 0;
  announce(`${title} ${succeeded ? 'passed' : 'failed'} in ${Math.round((performance.now() - started) / 1000)} s`);
  process.stderr.write(Buffer.concat(output));
  return { title, succeeded };
}

/** `start` gets the path for a JSON report and gives the runner's arguments and settings. `count` reads that report. */
export async function runSuite(title, { start, count }) {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'log4net-studio-report-'));
  const report = path.join(folder, 'report.json');
  const { args, env } = start(report);
  const result = await runStep(title, args, { env });
  const counts = existsSync(report) ? count(JSON.parse(readFileSync(report, 'utf8'))) : {};
  rmSync(folder, { recursive: true });
  return { ...result, ...counts };
}

/** Prints "N passed, N failed" as the last line, and sets the exit code. */
export function summarize(results) {
  const total = { passed: 0, failed: 0, skipped: 0 };
  console.log();
  for (const { title, succeeded, passed = 0, failed = 0, skipped = 0 } of results) {
    total.passed += passed;
    total.skipped += skipped;
    // A step that fails without a failing test, such as ESLint or a suite that does not load, counts as one failure.
    total.failed += succeeded ? failed : Math.max(failed, 1);
    if (!succeeded) console.log(`Failed: ${title}`);
  }
  if (total.skipped > 0) console.log(`Skipped tests: ${total.skipped}`);
  console.log(`${total.passed} passed, ${total.failed} failed`);
  process.exitCode = total.failed > 0 ? 1 : 0;
}
