// The scripts in this folder run before anything is installed, so they use Node alone.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const typedRoot = path.dirname(path.dirname(fileURLToPath(import.meta.url)));
/** Some terminals start in `c:\`. Node would then load a module twice, once under each case of the drive letter. */
export const root = typedRoot.replace(/^[a-z]:/, (drive) => drive.toUpperCase());

export function readJson(...parts) {
  return JSON.parse(readFileSync(path.join(root, ...parts), 'utf8'));
}

export function announce(message) {
  console.error(`\n> ${message}`);
}

export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/** Output goes to standard error, which leaves standard output to `npm pack --json` and to the studio's address. */
export function succeeds(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ['inherit', 2, 2], ...options });
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  return status === 0;
}

/** The script behind a package's command. Running it with Node needs no shell on any system. */
export function toolScript(packageName, command = packageName) {
  const { bin } = readJson('node_modules', packageName, 'package.json');
  return path.join(root, 'node_modules', packageName, typeof bin === 'string' ? bin : bin[command]);
}
