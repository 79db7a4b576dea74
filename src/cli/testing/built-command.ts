import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll } from 'vitest';

/**
 * Puts the built command into a scratch folder, where `run` then runs it. Call it at the top level. `npm test` builds
 * it once for all test files and names the folder in BUILT_COMMAND. Without that, it is built here.
 */
export function builtCommand(cwd: string, nodeOptions: string[] = []) {
  const script = path.join(cwd, 'cli', 'main.js');
  beforeAll(async () => {
    const outDir = path.dirname(script);
    if (process.env.BUILT_COMMAND) fs.cpSync(process.env.BUILT_COMMAND, outDir, { recursive: true });
    else await (await import('vite')).build({ configFile: 'vite.cli.config.ts', logLevel: 'error', build: { outDir } });
    fs.writeFileSync(path.join(cwd, 'package.json'), '{ "type": "module" }');
  });
  const env = { ...process.env, GITHUB_WORKSPACE: cwd };
  const run = (args: string[], input?: string, folder = cwd) =>
    spawnSync(process.execPath, [...nodeOptions, script, ...args], {
      cwd: folder,
      env,
      input,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      timeout: 50_000,
    });
  return { script, run };
}
