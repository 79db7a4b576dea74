// The command and the API as users get them: installed outside the checkout, with nothing of ours beside it.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { toolScript } from '../scripts/tools.js';
import { programFiles, startAttribute } from '../src/rules/framework/example-configs';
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
  expect(result.status, `${command} ${args.join(' ')}\n${result.error ?? result.stdout + result.stderr}`).toBe(status);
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

/** The C# parser is two files beside the command, which it opens only when it has C# to read. */
function expectToReadProjects(command: string) {
  fs.mkdirSync(path.join(folder, 'Shop'));
  for (const [name, text] of Object.entries(programFiles(startAttribute('log4net.config'))))
    fs.writeFileSync(path.join(folder, 'Shop', name), text);
  expect(JSON.parse(run(command, ['inspect', 'Shop', '--json']))).toMatchObject({
    projects: [{ project: 'Shop.csproj', start: ['attribute'], loggers: ['Shop.Orders.Api'] }],
    passedOver: [],
  });
  expect(run(command, ['check', 'Shop'])).toContain('config-not-found');
}

/** Compiles only if the types are really there, and prints what can be reached in the package. */
const ENTRY_CHECK = `
import { createRequire } from 'node:module';
import * as api from 'log4net-studio';
// @ts-expect-error
const wrong: api.Host = { os: 'mac' };
const require = createRequire(import.meta.url);
const { bin } = require('log4net-studio/package.json');
require.resolve('log4net-studio/' + bin['log4net-studio']);
console.log(Object.keys(api).join(), String(require('log4net-studio').check === api.check));
`;

/** Compiles the examples of docs/api.md in a TypeScript project, and compares what they print with that page. */
function expectToImport(tarball: string) {
  const cwd = path.join(folder, 'program');
  fs.cpSync('docs/samples', cwd, { recursive: true });
  fs.writeFileSync(path.join(cwd, 'package.json'), '{ "type": "module" }');
  run('npm', ['install', '--offline', '--no-audit', '--no-fund', tarball], { cwd });

  const page = fs.readFileSync('docs/api.md', 'utf8');
  const examples = [...page.matchAll(/```ts\n([^]*?)```\n\n```text\n([^]*?)```/g)];
  expect(examples).toHaveLength(page.split('```ts').length - 1);
  const programs = [
    { code: ENTRY_CHECK, printed: 'InputError,check,diff,explain,run true\n' },
    ...examples.map(([, code = '', printed]) => ({ code, printed })),
  ];
  programs.forEach(({ code }, index) => fs.writeFileSync(path.join(cwd, `${index}.ts`), code));
  const typeRoots = [path.resolve('node_modules/@types')];
  for (const [module, moduleResolution] of [
    ['esnext', 'bundler'],
    ['nodenext', 'nodenext'],
  ]) {
    const compilerOptions = { module, moduleResolution, strict: true, lib: ['es2022'], types: ['node'], typeRoots };
    fs.writeFileSync(path.join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    run(process.execPath, [toolScript('typescript-native', 'tsc')], { cwd });
  }
  programs.forEach(({ printed }, index) => expect(run(process.execPath, [`${index}.js`], { cwd })).toBe(printed));
}

test('installed from npm pack, it serves the page, runs every command, and can be imported', async ({ page }) => {
  const [{ filename, files }] = JSON.parse(run('npm', ['pack', '--json', '--pack-destination', folder], { cwd: '.' }));
  const beside = ['web-tree-sitter.wasm', 'tree-sitter-c_sharp.wasm', 'third-party-licenses.md'];
  expect(files.map((file: { path: string }) => file.path)).toEqual(
    expect.arrayContaining(['LICENSE', 'NOTICE', ...beside.map((name) => `dist/cli/${name}`)]),
  );
  const tarball = path.join(folder, filename);
  const command = install(tarball);
  await expectToWork(command, page);
  expectToReadProjects(command);
  expectToImport(tarball);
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
