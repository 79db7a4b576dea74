import { existsSync } from 'node:fs';
import path from 'node:path';
import { announce, fail, readJson, root, succeeds } from './tools.js';

/** What `npm install -g`, `npm pack --dry-run` and the like pass down would misdirect an install into this folder. */
const OUTER_SETTING = /^npm_config_(global|location|prefix|local_prefix|dry_run|json|package_lock(_only)?)$/i;

function checkNodeVersion() {
  const needed = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(needed, 'en', { numeric: true }) >= 0) return;
  fail(`log4net-studio needs Node ${needed} or later, and this is ${process.versions.node}.`);
}

/** Whether a package can run on a system. Its `os` lists the systems that it is for, or with "!" those that it is not. */
export function runsOn(platform, { os = [] }) {
  return os.includes(platform) || os.every((name) => name.startsWith('!') && name !== `!${platform}`);
}

/** npm records what it has installed in node_modules/.package-lock.json, and writes that file last. */
function matchesLockfile() {
  if (!existsSync(path.join(root, 'node_modules', '.package-lock.json'))) return false;
  const installed = readJson('node_modules', '.package-lock.json').packages;
  // A clone that Windows and WSL share may hold the build tools of the other system.
  if (!Object.values(installed).every((entry) => runsOn(process.platform, entry))) return false;
  return Object.entries(readJson('package-lock.json').packages).every(([folder, { version, optional }]) => {
    if (folder === '' || (optional && !installed[folder])) return true;
    return installed[folder]?.version === version && existsSync(path.join(root, folder));
  });
}

export function ensureDependencies() {
  checkNodeVersion();
  if (matchesLockfile()) return;
  announce('Installing the dependencies');
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_SETTING.test(name)));
  // No dependency needs its install script, and ours would call this again.
  const args = ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  const npm = process.env.npm_execpath;
  const installed = npm?.endsWith('npm-cli.js')
    ? succeeds(process.execPath, [npm, ...args], { env })
    : succeeds(`npm ${args.join(' ')}`, [], { env, shell: true });
  if (!installed) fail('"npm ci" failed; its messages above say why.');
}
