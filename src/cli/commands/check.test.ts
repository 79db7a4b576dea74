import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../xml/range';
import { builtCommand } from '../testing/built-command';
import { commandInProcess } from '../testing/command-in-process';
import { needs } from '../testing/needs';
import { scratchFolder } from '../testing/scratch';

const cwd = scratchFolder();
const run = commandInProcess(cwd);
const built = builtCommand(cwd);

const config = ({ level = 'WARN', pattern = '%message%newline', filter = '' } = {}) => `<log4net>
  <appender name="Café" type="log4net.Appender.ConsoleAppender">${filter}
    <layout type="log4net.Layout.PatternLayout"><conversionPattern value="${pattern}" /></layout>
  </appender>
  <root><level value="${level}" /><appender-ref ref="Café" /></root>
</log4net>`;
const WRONG = config({ level: 'WARNING' });
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const at = (name) => path.join(cwd, name);

function write(name, content) {
  fs.mkdirSync(path.dirname(at(name)), { recursive: true });
  fs.writeFileSync(at(name), content);
  return name;
}

const found = ({ stdout }) => JSON.parse(stdout).map(({ file, code }) => `${file.replaceAll('\\', '/')} ${code}`);

describe('formats', () => {
  it('text shows the line and a count', async () => {
    const { status, stdout } = await run(['check', '-'], WRONG);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^standard input:5:23: error unknown-level: /);
    expect(stdout).toContain(`  5 | ${WRONG.split('\n')[4]}\n    | ${' '.repeat(22)}^^^^^^^\n`);
    expect(stdout).toMatch(/\n1 error in 1 file. --fix repairs 1.\n$/);
  });

  it('JSON has edits that count from after the byte-order mark', async () => {
    const [{ fixes, ...problem }] = JSON.parse(
      (await run(['check', write('a.config', utf16(WRONG)), '--json'])).stdout,
    );
    const place = { file: 'a.config', line: 5, column: 23, endLine: 5, endColumn: 30 };
    expect(problem).toEqual({ ...place, code: 'unknown-level', severity: 'error', message: expect.any(String) });
    expect([fixes[0].safe, applyEdits(WRONG, fixes[0].edits)]).toEqual([true, config()]);
  });

  it('SARIF has a relative URI, a rule, a region and a fix', async () => {
    const { runs } = JSON.parse((await run(['check', at(write('a b/#.config', WRONG)), '--format', 'sarif'])).stdout);
    const [{ ruleIndex, level, locations, fixes }] = runs[0].results;
    const region = { startLine: 5, startColumn: 23, endLine: 5, endColumn: 30 };
    expect([runs[0].tool.driver.rules[ruleIndex].id, level]).toEqual(['unknown-level', 'error']);
    expect(locations).toEqual([{ physicalLocation: { artifactLocation: { uri: 'a%20b/%23.config' }, region } }]);
    expect(fixes[0].artifactChanges[0].replacements).toEqual([
      { deletedRegion: { ...region, startColumn: 27 }, insertedContent: { text: '' } },
    ]);
  });

  it('SARIF doubles braces in messages, and starts its paths at the root of the repository', async () => {
    write('repository/.git', 'gitdir: elsewhere');
    const file = write('repository/src/a.config', config({ level: '{0}', pattern: '{a} %message' }));
    const { results } = JSON.parse((await run(['check', file, '--format', 'sarif'])).stdout).runs[0];
    expect(results.find(({ ruleId }) => ruleId === 'unknown-level').message.text).toContain('"{{0}}"');
    expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe('src/a.config');
  });

  it('--output takes what would be printed, and never replaces a config', async () => {
    const args = ['check', write('out.xml', WRONG), '--format', 'sarif'];
    const summary = '1 error in 1 file. --fix repairs 1.\n';
    expect(await run([...args, '--output', 'out.sarif'])).toMatchObject({ status: 1, stdout: summary });
    expect(fs.readFileSync(at('out.sarif'), 'utf8')).toBe((await run(args)).stdout);
    expect((await run([...args, '--output', 'none/out.sarif'])).status).toBe(2);
    expect((await run([...args, '--output', 'out.xml'])).stderr).toContain('would overwrite the config out.xml');
    expect(fs.readFileSync(at('out.xml'), 'utf8')).toBe(WRONG);
  });

  it('a GitHub annotation stays one command', async () => {
    const { stdout } = await run(['check', write('a,b.config', config({ level: '5%&#10;::x' })), '--format', 'github']);
    expect(stdout).toMatch(
      /^::error file=a%2Cb.config,line=5,endLine=5,col=23,endColumn=33,title=unknown-level::.*"5%25%0A::x"/,
    );
  });
});

it('fails on warnings only past --max-warnings', async () => {
  const statusWith = async (...flags) => (await run(['check', '-', ...flags], config({ pattern: '%message' }))).status;
  expect([
    await statusWith(),
    await statusWith('--max-warnings', '1'),
    await statusWith('--max-warnings', '0'),
  ]).toEqual([0, 0, 1]);
});

it('finds the configs of a folder, each once', async () => {
  write('tree/Logs.CONFIG', utf16(`<configuration>${WRONG}</configuration>`));
  write('tree/deep/bytes.log4net', Buffer.from(config(), 'latin1'));
  write('tree/deep/cut.xml', '<log4net>');
  write('tree/other.xml', '<cut>');
  write('tree/packages.config', '<packages><package id="log4net" /></packages>');
  for (const skipped of ['bin/a.config', 'Obj/a.config', 'node_modules/a.xml', 'a.md']) write(`tree/${skipped}`, WRONG);
  expect(found(await run(['check', 'tree', 'tree/deep', '--json']))).toEqual([
    'tree/Logs.CONFIG unknown-level',
    'tree/deep/bytes.log4net malformed-xml',
    'tree/deep/cut.xml malformed-xml',
  ]);
  expect((await run(['check', 'tree'])).stderr).toMatch(/Skipped 1 config under bin.*a.config.\n.*Skipped 2 folders/);
});

it('checks a file once when a link leads back to its folder', async (test) => {
  needs(test, 'links to folders');
  write('circle/deep/a.config', WRONG);
  fs.symlinkSync(at('circle'), at('circle/deep/loop'), 'junction');
  expect(found(await run(['check', 'circle', 'circle/deep', '--json']))).toEqual([
    'circle/deep/a.config unknown-level',
  ]);
});

it('reports the other files when one is missing, past a limit or stalls', () => {
  const filter =
    '<filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="^(?:.|.|.|.|.|.)*\\d" /></filter>';
  const files = [
    write('first.config', WRONG),
    'none.config',
    write('wide.config', config({ pattern: '%999999999m%n' })),
    write('stalls.config', config({ filter })),
    write('last.config', WRONG),
  ];
  const result = built.run(['check', ...files, '--json', '--fix']);
  expect(result.status).toBe(2);
  expect(result.stderr).toMatch(
    /first.config:5: fixed.*\n.*last.config:5: fixed.*\n.*none.config.*\n.*wide.config.*limit.*\n.*stalls.config.*regexToMatch/,
  );
});

describe('--fix', () => {
  const declared = (text) => Buffer.from(`<?xml version="1.0" encoding="iso-8859-1"?>${text}`, 'latin1');
  const withCrLf = (text) => utf16(text.replaceAll('\n', '\r\n'));

  it.each([declared, withCrLf])('repeats, and keeps all else (%#)', async (saved) => {
    write('fix.config', saved(config({ level: 'WARNING', pattern: 'a & b & %m%n' })));
    const { status, stdout } = await run(['check', 'fix.config', '--fix']);
    expect(fs.readFileSync(at('fix.config'))).toEqual(saved(config({ pattern: 'a &amp; b &amp; %m%n' })));
    expect([status, stdout.split('\n').at(-2)]).toEqual([0, 'Fixed 3 problems. No problems in 1 file.']);
  });

  it('keeps the mode and a link', async (test) => {
    needs(test, 'symbolic links');
    fs.chmodSync(at(write('real/a.config', WRONG)), 0o640);
    const { mode } = fs.statSync(at('real/a.config'));
    fs.symlinkSync(at('real/a.config'), at('link.config'));
    await run(['check', 'link.config', '--fix']);
    expect(fs.lstatSync(at('link.config')).isSymbolicLink()).toBe(true);
    expect([fs.statSync(at('real/a.config')).mode, fs.readFileSync(at('real/a.config'), 'utf8')]).toEqual([
      mode,
      config(),
    ]);
  });

  it('fixes a file with two names under both', async () => {
    fs.linkSync(at(write('linked/a.config', WRONG)), at('linked/b.config'));
    expect(await run(['check', 'linked/*.config', '--fix'])).toMatchObject({ status: 0, stderr: '' });
    expect(fs.readFileSync(at('linked/b.config'), 'utf8')).toBe(config());
  });

  it('leaves a file without a safe fix untouched, and reports it', async () => {
    const { ino, mtimeMs } = fs.statSync(at(write('unsure.config', config({ level: 'PURPLE' }))));
    expect(found(await run(['check', 'unsure.config', '--fix', '--json']))).toEqual(['unsure.config unknown-level']);
    expect(fs.statSync(at('unsure.config'))).toMatchObject({ ino, mtimeMs });
  });
});
