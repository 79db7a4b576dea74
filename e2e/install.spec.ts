// The command as users get it: installed outside the checkout, with nothing of ours beside it.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { consoleConfig, expect, Studio, test } from './studio';

const isWindows = process.platform === 'win32';
/** Where `npm test` was typed, and what it was, must not steer the commands below. */
const OUTER = /^(INIT_CWD|GIT_(DIR|INDEX_FILE|WORK_TREE)|npm_(command|package_.*|config_(local_)?prefix))$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER.test(name)));
const NOT_IN_GIT = ['.git', 'node_modules', 'dist', 'test-results', 'playwright-report'];

let folder: string;
test.beforeEach(() => void (folder = fs.mkdtempSync(path.join(os.tmpdir(), 'log4net-studio-install-'))));
test.afterEach(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
test.describe.configure({ timeout: 600_000 });

/** On Windows, npm and the command are batch files. Those need a shell, which splits at spaces outside quotes. */
function commandLine(command: string, args: string[]): [string, string[]] {
  if (!isWindows) return [command, args];
  return [[command, ...args].map((word) => (/[\s&()^]/.test(word) ? `"${word}"` : word)).join(' '), []];
}

function run(command: string, args: string[], { cwd = folder, status = 0 } = {}): string {
  const result = spawnSync(...commandLine(command, args), { cwd, env, encoding: 'utf8', shell: isWindows });
  expect(result.status, `${command} ${args.join(' ')}\n${result.error ?? result.stderr}`).toBe(status);
  return result.stdout;
}

/** Installs globally, under a prefix of its own, and gives the command's path. */
function install(source: string): string {
  const prefix = path.join(folder, 'global');
  run('npm', ['install', '--global', '--prefix', prefix, '--prefer-offline', '--no-audit', '--no-fund', source]);
  return path.join(prefix, isWindows ? '' : 'bin', 'log4net-studio');
}

async function expectToWork(command: string, page: Page) {
  const config = path.join(folder, 'log4net.config');
  fs.writeFileSync(config, consoleConfig('installed %m%n'));
  fs.writeFileSync(path.join(folder, 'new.config'), consoleConfig('%m%n').replace('DEBUG', 'WARNING'));
  expect(run(command, ['run', config])).toContain('| installed A test message at WARN');
  expect(run(command, ['check', 'new.config'], { status: 1 })).toContain('unknown-level');
  expect(run(command, ['explain', config, 'Shop', 'INFO', 'hello'])).toContain('| installed hello');
  expect(run(command, ['diff', config, 'new.config'], { status: 1 })).toContain('1 change in behaviour');
  expect(run(command, ['forecast', config])).toContain('No file appender');
  expect(run(command, ['schema'])).toContain('<xs:schema');

  const server = spawn(...commandLine(command, [config, '--port', '0', '--no-open']), {
    cwd: folder,
    env,
    shell: isWindows,
  });
  try {
    const [printed] = await once(server.stdout, 'data');
    await page.goto(/http:\S+/.exec(printed)![0]);
    const studio = new Studio(page);
    await expect(studio.xmlLine('<root>')).toBeVisible();
    await studio.goToLine(1);
    await page.keyboard.insertText('<!-- saved -->');
    await studio.button('Save').click();
    await expect.poll(() => fs.readFileSync(config, 'utf8')).toContain('<!-- saved -->');
  } finally {
    if (isWindows) run('taskkill', ['/pid', String(server.pid), '/t', '/f']);
    else server.kill();
  }
}

test('installed from npm pack, it serves the page and runs every command', async ({ page }) => {
  const [{ filename }] = JSON.parse(run('npm', ['pack', '--json', '--pack-destination', folder], { cwd: '.' }));
  await expectToWork(install(path.join(folder, filename)), page);
});

test('installed from a git URL, it builds itself and does the same', async ({ page }) => {
  // A repository of the files as they are now, which need not be committed, or be in a clone at all.
  const cwd = path.join(folder, 'repository');
  for (const name of fs.readdirSync('.').filter((name) => !NOT_IN_GIT.includes(name))) {
    fs.cpSync(name, path.join(cwd, name), { recursive: true, filter: (file) => !/[\\/](bin|obj)$/.test(file) });
  }
  run('git', ['init'], { cwd });
  run('git', ['add', '.'], { cwd });
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  run('git', [...author, 'commit', '--no-verify', '-m', 'Snapshot'], { cwd });
  const command = install(`git+${pathToFileURL(cwd)}`);
  fs.rmSync(cwd, { recursive: true });
  await expectToWork(command, page);
});
