import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { TestContext } from 'vitest';

const isWindows = process.platform === 'win32';

/** Makes a link and looks at it, since Wine reports success and makes none. */
function canLink(type: 'file' | 'junction'): boolean {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'log4net-studio-link-'));
  const [target, link] = [path.join(folder, 'target'), path.join(folder, 'link')];
  try {
    if (type === 'file') fs.writeFileSync(target, '');
    else fs.mkdirSync(target);
    fs.symlinkSync(target, link, type);
    return fs.lstatSync(link).isSymbolicLink();
  } catch (error) {
    // Elsewhere anyone may make links, so a failure is a fault.
    if (!isWindows) throw error;
    return false;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Each gives the reason why this system lacks it, or false. */
const LACKS = {
  'symbolic links': () => !canLink('file') && 'Windows allows them only in Developer Mode or to an administrator',
  'links to folders': () => !canLink('junction') && 'the temporary folder is on a disk without junctions',
  'POSIX modes': () => isWindows && 'Windows has only a read-only mark',
  'POSIX signals': () => isWindows && 'on Windows a signal from another process ends the command before it can act',
  // Git for Windows has a setfacl, which does something else.
  'POSIX ACLs': () => (isWindows || spawnSync('setfacl', ['--version']).status !== 0) && 'this system has no setfacl',
};

/** Skips the running test where the system lacks a feature, and prints why. Call it first in the test. */
export function needs({ task, skip }: TestContext, feature: keyof typeof LACKS): void {
  const reason = LACKS[feature]();
  if (!reason) return;
  console.warn(`Skipped "${task.name}". It needs ${feature}, and ${reason}.`);
  skip(reason);
}
