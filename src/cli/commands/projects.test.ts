import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { consoleConfig, COPIED_CONFIG_XML, programFiles, startAttribute } from '../../rules/framework/example-configs';
import { builtCommand } from '../testing/built-command';
import { commandInProcess } from '../testing/command-in-process';
import { scratchFolder } from '../testing/scratch';

const scratch = scratchFolder();
const run = commandInProcess(scratch);
const { script } = builtCommand(scratch);

const transform = (body) =>
  `<log4net xmlns:xdt="http://schemas.microsoft.com/XML-Document-Transform">\n${body}\n</log4net>`;
const setLevel = (level) => transform(`<root><level value="${level}" xdt:Transform="SetAttributes" /></root>`);
const SHOP = {
  ...programFiles(startAttribute('log4net.config'), COPIED_CONFIG_XML),
  'log4net.config': consoleConfig(),
};

/** Writes the files into a new folder, and gives a way to run the command there. */
function folderWith(files) {
  const folder = fs.mkdtempSync(path.join(scratch, 'project-'));
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), content);
  const studio = (line) => run(line.split(' '), undefined, folder);
  const found = async (line) =>
    JSON.parse((await studio(`${line} --json`)).stdout).map(({ file, line, code }) => `${file}:${line} ${code}`);
  return { folder, studio, found };
}

describe('projects', () => {
  it('a flag overrides the scenario, and that the project', async () => {
    const { studio } = folderWith({
      ...SHOP,
      's.json': '{ "version": 1, "host": { "log4net": "2.0.17" }, "steps": [] }',
    });
    const ofProject = await studio('run log4net.config --project Shop.csproj');
    expect(ofProject.stdout).toMatch(/5 events on log4net 3\.1\.0[^]*Shop\.Orders\.Api/);
    expect(ofProject.stderr).toContain('log4net 3.1.0 from Shop.csproj:7');
    expect((await studio('run log4net.config --project . --scenario s.json')).stdout).toContain('on log4net 2.0.17 ');
    const ofFlag = await studio('run log4net.config --project . --scenario s.json --log4net 2');
    expect(ofFlag.stdout).toContain('on log4net 2 ');
    expect(ofFlag.stderr).not.toContain('3.1.0');
    expect((await studio('run log4net.config')).stdout).toMatch(/on log4net 3 [^]*MyApp/);
  });

  it('an answer says so when the application loads no config', async () => {
    const explain = async (files) =>
      (await folderWith({ ...SHOP, ...files }).studio('explain log4net.config Shop INFO --project .')).stderr;
    expect(await explain(programFiles('', COPIED_CONFIG_XML))).toContain('Shop.csproj loads none');
    expect(await explain(programFiles(startAttribute('log4net.config')))).toContain('Shop.csproj loads none');
    expect(await explain({})).not.toContain('loads none');
  });

  it('a folder in place of a config leads to --project', async () => {
    const { status, stderr } = await folderWith(SHOP).studio('run .');
    expect(status).toBe(2);
    expect(stderr).toMatch(/it is a folder.*give the folder to --project/);
  });

  it('a project without a config is reported, unless --no-project leaves it out', async () => {
    const { studio, found } = folderWith(programFiles(''));
    expect(await found('check .')).toEqual(['Shop.csproj:7 never-configured']);
    expect((await studio('check . --no-project')).status).toBe(2);
  });

  it('a fault in the C# has its place in each format, and a comment there silences it', async () => {
    const { folder, studio, found } = folderWith({ ...SHOP, ...programFiles(startAttribute('log4net.config')) });
    expect((await studio('check .')).stdout).toMatch(
      /^Api\.cs:1:12: warning config-not-copied: .*\n {2}1 \| \[assembly/,
    );
    expect((await studio('check . --format github')).stdout).toMatch(/^::warning file=.*Api\.cs,line=1,/);
    expect(JSON.parse((await studio('check . --format sarif')).stdout).runs[0].results[0].locations).toMatchObject([
      { physicalLocation: { artifactLocation: { uri: 'Api.cs' }, region: { startLine: 1, startColumn: 12 } } },
    ]);
    fs.writeFileSync(path.join(folder, 'Api.cs'), `// log4net-studio-ignore config-not-copied\n${SHOP['Api.cs']}`);
    expect(await found('check .')).toEqual([]);
  });

  it('inspect names a broken project, and refuses a file', async () => {
    const { studio } = folderWith({ ...SHOP, 'Broken.csproj': '<Project' });
    expect((await studio('inspect .')).stdout).toMatch(
      /log4net +3\.1\.0 \(Shop\.csproj:7\)[^]*Passed over\n {2}Broken\.csproj: /,
    );
    expect(await studio('inspect Api.cs')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not a folder'),
    });
  });
});

describe('environments', () => {
  it('check reports a fault of a result once, in the transform, and --fix repairs it there', async () => {
    const { folder, studio, found } = folderWith({ ...SHOP, 'log4net.Release.config': setLevel('WARNING') });
    expect(await found('check .')).toEqual(['log4net.Release.config:2 unknown-level']);
    expect(await studio('check . --fix')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Fixed 1 problem. No problems'),
    });
    expect(fs.readFileSync(path.join(folder, 'log4net.Release.config'), 'utf8')).toBe(setLevel('WARN'));
  });

  it('check judges a section that only a transform adds, and names each fault once', async () => {
    const section = consoleConfig()
      .replace('<log4net>', '<log4net xdt:Transform="Insert">')
      .replace('ConsoleAppender', 'ConsoleApender');
    const release = transform(section).replace(/^<log4net|log4net>$/g, (tag) =>
      tag.replace('log4net', 'configuration'),
    );
    const { studio } = folderWith({ 'settings.config': '<configuration />', 'settings.Release.config': release });
    expect(JSON.parse((await studio('check . --json')).stdout)).toMatchObject([
      { file: 'settings.Release.config', line: 3, code: 'unknown-type', severity: 'error' },
    ]);
  });

  it('with --transform, check judges the result alone', async () => {
    const { found } = folderWith({ 'a.config': consoleConfig().replace('INFO', 'LOUD'), 't.config': setLevel('WARN') });
    expect(await found('check a.config --transform t.config')).toEqual([]);
  });

  it('--environment picks one by name, and explain traces a line to its transform', async () => {
    const release = transform('<logger name="Shop" xdt:Transform="Insert"><level value="OFF" /></logger>');
    const { studio } = folderWith({ ...SHOP, 'log4net.Release.config': release });
    const explain = 'explain log4net.config Shop.Orders.Api INFO --project . --environment';
    expect((await studio(`${explain} release`)).stdout).toContain('(line 2 of log4net.Release.config)');
    expect(await studio(`${explain} Staging`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Use Release.'),
    });
    expect((await studio('diff log4net.config --transform log4net.Release.config')).status).toBe(1);
  });

  it('explain traces a value that a transform sets to that transform', async () => {
    const { studio } = folderWith({ ...SHOP, 'r.config': setLevel('WARN') });
    const { stdout } = await studio('explain log4net.config Shop INFO --transform r.config');
    expect(stdout).toContain('so INFO is off. (line 2 of r.config)');
  });

  it("transform keeps the base's encoding, and prints nothing after an error", async () => {
    const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
    const { folder, studio } = folderWith({
      'a.config': utf16(consoleConfig()),
      'good.config': setLevel('WARN'),
      'idle.config': transform('<logger xdt:Transform="Remove" />'),
      'bad.config': transform('<root xdt:Transform="Nonsense" />'),
    });
    const result = spawnSync(process.execPath, [script, 'transform', 'a.config', 'good.config', 'idle.config'], {
      cwd: folder,
    });
    expect([result.status, result.stdout]).toEqual([0, utf16(consoleConfig().replace('INFO', 'WARN'))]);
    expect(String(result.stderr)).toMatch(/idle\.config:2:\d+: warning: /);
    expect(await studio('transform a.config bad.config')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/bad\.config:2:\d+: error/),
    });
  });
});
