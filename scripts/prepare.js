// npm runs this before it packs the project or installs it from git, which need the build, and also after
// `npm install` and `npm ci` in a checkout, which do not.
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { buildIfStale } from './bundles.js';
import { ensureDependencies } from './dependencies.js';
import { undoLinkToClone } from './global-git-install.js';
import { root } from './tools.js';

const { INIT_CWD = root, npm_command: command, npm_config_global: global } = process.env;
// On Windows, path.relative disregards letter case, and gives a full path for another drive.
const typedIn = path.relative(root, realpathSync(INIT_CWD));
const typedInCheckout = !path.isAbsolute(typedIn) && typedIn.split(path.sep)[0] !== '..';
const installsDependencies = ['ci', 'install'].includes(command) && typedInCheckout && global !== 'true';

if (!installsDependencies) {
  ensureDependencies();
  buildIfStale();
  undoLinkToClone();
}
