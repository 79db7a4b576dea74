import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'vite';
import { beforeAll } from 'vitest';

/** Builds the command into a scratch folder, where `run` then runs it. Call it at the top level. */
export function builtCommand(cwd: string, nodeOptions: string[] = []) {
  const script = path.join(cwd, 'cli', 'main.js');
  beforeAll(async () => {
    await build({ configFile: 'vite.cli.config.ts', logLevel: 'error', build: { outDir: path.dirname(script) } });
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
