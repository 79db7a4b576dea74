// npm runs this before it packs the project or installs it from git, which need the build, and also after
// `npm install` and `npm ci` in a checkout, which do not.
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { buildIfStale } from './bundles.js';
import { ensureDependencies } from './dependencies.js';
import { undoLinkToClone } from './global-git-install.js';
import { root } from './tools.js';

const { INIT_CWD = root, npm_command: command, npm_config_global: global } = process.env;
const typedInCheckout = (realpathSync(INIT_CWD) + path.sep).startsWith(root + path.sep);
const installsDependencies = ['ci', 'install'].includes(command) && typedInCheckout && global !== 'true';

if (!installsDependencies) {
  ensureDependencies();
  buildIfStale();
  undoLinkToClone();
}
