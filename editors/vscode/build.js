// Builds log4net-studio-VERSION.vsix. The tools that only this needs are installed beside it, and not in the root.
import { cpSync, rmSync } from 'node:fs';
import path from 'node:path';
import { buildIfStale } from '../../scripts/bundles.js';
import { ensureDependencies } from '../../scripts/dependencies.js';
import { announce, fail, readJson, root, succeeds, toolScript } from '../../scripts/tools.js';

const here = path.join(root, 'editors', 'vscode');
const { version } = readJson('package.json');
const output = path.join(here, `log4net-studio-${version}.vsix`);

function step(title, args, cwd = root) {
  announce(title);
  if (!succeeds(process.execPath, args, { cwd })) fail(`${title} failed; the messages above say why.`);
}

function installTools() {
  announce('Installing the tools for the extension');
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund --prefer-offline';
  if (!succeeds(command, [], { cwd: here, shell: true })) fail('"npm ci" failed; its messages above say why.');
}

ensureDependencies();
installTools();
step('Checking the types', [toolScript('typescript-native', 'tsc'), '--project', here]);
buildIfStale();

rmSync(path.join(here, 'dist'), { recursive: true, force: true });
step('Bundling the extension', [
  toolScript('vite'),
  'build',
  '--logLevel=warn',
  '-c',
  path.join(here, 'vite.config.js'),
]);
for (const part of ['dist/cli', 'dist/site', 'LICENSE', 'NOTICE']) {
  cpSync(path.join(root, part), path.join(here, part), { recursive: true });
}

const vsce = path.join(here, 'node_modules', '@vscode', 'vsce', 'vsce');
const options = ['--no-dependencies', '--no-update-package-json', '--allow-missing-repository', '--out', output];
step('Packing the extension', [vsce, 'package', version, ...options], here);
