import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { consoleConfig, COPIED_CONFIG_XML, programFiles, startAttribute } from '../../rules/framework/example-configs';
import { builtCommand } from '../testing/built-command';
import { scratchFolder } from '../testing/scratch';

const scratch = scratchFolder();
const { run, script } = builtCommand(scratch);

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
  const found = (line) =>
    JSON.parse(studio(`${line} --json`).stdout).map(({ file, line, code }) => `${file}:${line} ${code}`);
  return { folder, studio, found };
}

describe('projects', () => {
  it('a flag overrides the scenario, and that the project', () => {
    const { studio } = folderWith({
      ...SHOP,
      's.json': '{ "version": 1, "host": { "log4net": "2.0.17" }, "steps": [] }',
    });
    const ofProject = studio('run log4net.config --project Shop.csproj');
    expect(ofProject.stdout).toMatch(/5 events on log4net 3\.1\.0[^]*Shop\.Orders\.Api/);
    expect(ofProject.stderr).toContain('log4net 3.1.0 from Shop.csproj:7');
    expect(studio('run log4net.config --project . --scenario s.json').stdout).toContain('on log4net 2.0.17 ');
    const ofFlag = studio('run log4net.config --project . --scenario s.json --log4net 2');
    expect(ofFlag.stdout).toContain('on log4net 2 ');
    expect(ofFlag.stderr).not.toContain('3.1.0');
    expect(studio('run log4net.config').stdout).toMatch(/on log4net 3 [^]*MyApp/);
  });

  it('a project without a config is reported, unless --no-project leaves it out', () => {
    const { studio, found } = folderWith(programFiles(''));
    expect(found('check .')).toEqual(['Shop.csproj:7 never-configured']);
    expect(studio('check . --no-project').status).toBe(2);
  });

  it('a fault in the C# has its place in each format, and a comment there silences it', () => {
    const { folder, studio, found } = folderWith({ ...SHOP, ...programFiles(startAttribute('log4net.config')) });
    expect(studio('check .').stdout).toMatch(/^Api\.cs:1:12: warning config-not-copied: .*\n {2}1 \| \[assembly/);
    expect(studio('check . --format github').stdout).toMatch(/^::warning file=.*Api\.cs,line=1,/);
    expect(JSON.parse(studio('check . --format sarif').stdout).runs[0].results[0].locations).toMatchObject([
      { physicalLocation: { artifactLocation: { uri: 'Api.cs' }, region: { startLine: 1, startColumn: 12 } } },
    ]);
    fs.writeFileSync(path.join(folder, 'Api.cs'), `// log4net-studio-ignore config-not-copied\n${SHOP['Api.cs']}`);
    expect(found('check .')).toEqual([]);
  });

  it('inspect names a broken project, and refuses a file', () => {
    const { studio } = folderWith({ ...SHOP, 'Broken.csproj': '<Project' });
    expect(studio('inspect .').stdout).toMatch(
      /log4net +3\.1\.0 \(Shop\.csproj:7\)[^]*Passed over\n {2}Broken\.csproj: /,
    );
    expect(studio('inspect Api.cs')).toMatchObject({ status: 2, stderr: expect.stringContaining('not a folder') });
  });
});

describe('environments', () => {
  it('check reports a fault of a result once, in the transform, and --fix repairs it there', () => {
    const { folder, studio, found } = folderWith({ ...SHOP, 'log4net.Release.config': setLevel('WARNING') });
    expect(found('check .')).toEqual(['log4net.Release.config:2 unknown-level']);
    expect(studio('check . --fix')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Fixed 1 problem. No problems'),
    });
    expect(fs.readFileSync(path.join(folder, 'log4net.Release.config'), 'utf8')).toBe(setLevel('WARN'));
  });

  it('check judges a section that only a transform adds, and names each fault once', () => {
    const section = consoleConfig()
      .replace('<log4net>', '<log4net xdt:Transform="Insert">')
      .replace('ConsoleAppender', 'ConsoleApender');
    const release = transform(section).replace(/^<log4net|log4net>$/g, (tag) =>
      tag.replace('log4net', 'configuration'),
    );
    const { studio } = folderWith({ 'settings.config': '<configuration />', 'settings.Release.config': release });
    expect(JSON.parse(studio('check . --json').stdout)).toMatchObject([
      { file: 'settings.Release.config', line: 3, code: 'unknown-type', severity: 'error' },
    ]);
  });

  it('with --transform, check judges the result alone', () => {
    const { found } = folderWith({ 'a.config': consoleConfig().replace('INFO', 'LOUD'), 't.config': setLevel('WARN') });
    expect(found('check a.config --transform t.config')).toEqual([]);
  });

  it('--environment picks one by name, and explain traces a line to its transform', () => {
    const release = transform('<logger name="Shop" xdt:Transform="Insert"><level value="OFF" /></logger>');
    const { studio } = folderWith({ ...SHOP, 'log4net.Release.config': release });
    const explain = 'explain log4net.config Shop.Orders.Api INFO --project . --environment';
    expect(studio(`${explain} release`).stdout).toContain('(line 2 of log4net.Release.config)');
    expect(studio(`${explain} Staging`)).toMatchObject({ status: 2, stderr: expect.stringContaining('Use Release.') });
    expect(studio('diff log4net.config --transform log4net.Release.config').status).toBe(1);
  });

  it("transform keeps the base's encoding, and prints nothing after an error", () => {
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
    expect(studio('transform a.config bad.config')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/bad\.config:2:\d+: error/),
    });
  });
});
