import { pathToFileURL } from 'node:url';
import { buildIfStale, commandScript } from './bundles.js';
import { ensureDependencies } from './dependencies.js';
import { fail } from './tools.js';

const OPTIONS = `fix format json max-warnings output port open scenario log4net runtime os property why-not rate period
  restart-every message-size new-log4net new-runtime new-os dark logger level`.split(/\s+/);

/** Without a `--`, which PowerShell can swallow, npm takes the options for its own and hands them on as variables. */
function refuseLostOptions() {
  if (process.env.npm_lifecycle_event !== 'start') return;
  const lost = OPTIONS.find((name) => `npm_config_${name.replaceAll('-', '_')}` in process.env);
  if (lost === undefined) return;
  const option = lost === 'open' ? '--no-open' : `--${lost}`;
  fail(`npm kept ${option} for itself. Write "node scripts/start.js" in place of "npm start", with no "--" after it.`);
}

refuseLostOptions();
ensureDependencies();
buildIfStale();
// npm moves to the project's root, but a config's path is relative to where it was typed.
process.chdir(process.env.INIT_CWD ?? '.');
await import(pathToFileURL(commandScript).href);
