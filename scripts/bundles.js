import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { announce, fail, root, succeeds, toolScript } from './tools.js';

export const commandScript = path.join(root, 'dist', 'cli', 'main.js');

export const BUNDLES = new Map([
  ['site', { config: 'vite.config.ts', output: path.join(root, 'dist', 'site', 'index.html') }],
  ['cli', { config: 'vite.cli.config.ts', output: commandScript }],
]);
const SHARED_INPUTS = ['src', 'public', 'scripts', 'index.html', 'package.json', 'package-lock.json'];

/** A folder's own time counts, since that is all that a deleted file changes. Zero when nothing is there. */
function lastChange(file) {
  const stats = statSync(file, { throwIfNoEntry: false });
  const children = stats?.isDirectory() ? readdirSync(file) : [];
  return Math.max(stats?.mtimeMs ?? 0, ...children.map((name) => lastChange(path.join(file, name))));
}

/** The arguments and the settings with which Node builds a bundle. */
export function builderOf(name) {
  const args = [toolScript('vite'), 'build', '--logLevel=warn', '-c', BUNDLES.get(name).config];
  // Under any other NODE_ENV, Vite would bundle React's development build.
  return { args, env: { NODE_ENV: 'production' } };
}

function builds(name) {
  const { args, env } = builderOf(name);
  announce(`Building dist/${name}`);
  return succeeds(process.execPath, args, { env: { ...process.env, ...env } });
}

/** Ends the process when a build fails. */
export function build(names) {
  if (!names.every(builds)) fail('The build failed; the messages above say why.');
}

export function buildIfStale() {
  const isStale = ([, { config, output }]) =>
    [...SHARED_INPUTS, config].some((input) => lastChange(path.join(root, input)) >= lastChange(output));
  build([...BUNDLES].filter(isStale).map(([name]) => name));
}
