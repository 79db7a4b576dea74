import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import path from 'node:path';
import { readJson, root } from './tools.js';

/**
 * To install from a git URL, npm runs a second npm in a temporary clone. That one inherits --global, and so puts a link
 * to the clone where the package is to go. The first then unpacks through the link and deletes the clone, which leaves
 * nothing installed. This puts an empty folder back, once the second npm is done.
 */
export function undoLinkToClone() {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isSecondNpm } = process.env;
  if (!prefix || isSecondNpm || !path.basename(root).startsWith('git-clone')) return;
  const library = process.platform === 'win32' ? '' : 'lib';
  const installed = path.join(prefix, library, 'node_modules', readJson('package.json').name);
  if (!existsSync(installed) || path.relative(root, realpathSync(installed)) !== '') return;
  unlinkSync(installed);
  mkdirSync(installed);
}
