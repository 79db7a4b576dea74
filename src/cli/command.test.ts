// The built command, in a process of its own. What needs no process is tested beside its module.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { builtCommand } from './testing/built-command';
import { needs } from './testing/needs';
import { scratchFolder } from './testing/scratch';

const cwd = scratchFolder();
const { script, run } = builtCommand(cwd);

const config = (filter = '') => `<log4net>
  <appender name="Out" type="log4net.Appender.ConsoleAppender">${filter}
    <layout type="log4net.Layout.PatternLayout"><conversionPattern value="%message%newline" /></layout>
  </appender>
  <root><appender-ref ref="Out" /></root>
</log4net>`;
const scenario = (message, repeat) =>
  JSON.stringify({ steps: [{ log: { logger: 'A', level: 'INFO', message }, repeat }] });

beforeAll(() => {
  fs.mkdirSync(path.join(cwd, 'site'));
  const files = {
    'site/index.html': 'the page',
    'app.config': config(),
    'regex.config': config('<filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="^(a+)+$" /></filter>'),
    'terminal.cjs': `process.stderr.isTTY = true; process.env.TERM = 'xterm';`,
    'long.json': scenario('event {n}', 100_000),
    'runaway.json': scenario(`${'a'.repeat(60)}!`, 1_000_000),
  };
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(cwd, name), text);
});

function start(args, nodeOptions = []) {
  const child = spawn(process.execPath, [...nodeOptions, script, ...args], { cwd });
  // Windows cannot remove the scratch folder while a process runs in it.
  onTestFinished(async () => void (child.kill() && (await once(child, 'exit'))));
  return child;
}

it.each([
  [['run', 'none.config'], 'Cannot read none.config: there is no such file.'],
  [['run', 'site'], 'Cannot read site: it is a folder'],
  [['run'], "missing required argument 'config'"],
  [['run', 'app.config', '--jsno'], "unknown option '--jsno' (Did you mean --json?)"],
  [['run', 'app.config', '--os', 'mac'], 'Use windows or linux.'],
  [['run', '-', '--scenario', '-'], 'Only one file can come from standard input.'],
  [['run', 'app.config', '--scenario', 'app.config'], 'A scenario is JSON, but this is XML.'],
  [['check', 'app.config', '--json', '--format', 'sarif'], 'Use either --json or --format sarif.'],
  [['check', 'app.config', '--max-warnings', '-1'], 'Use a whole number, 0 or more.'],
  [['check', '-', '--fix'], '--fix needs a file'],
  [['check', 'site'], 'No config with a log4net section was found in site.'],
  [['schema', '--output', 'none/a.xsd'], 'Cannot write none/a.xsd: its folder does not exist.'],
  [['rnu', 'app.config'], '"rnu" is not a command'],
  [['--port', '70000'], 'Use a number from 0 to 65535.'],
  [['run', 'regex.config', '--scenario', 'runaway.json'], 'regular expression'],
])('refuses %j in one line', (args, message) => {
  const { status, stdout, stderr } = run(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^log4net-studio: .*\n$/);
  expect(stderr).toContain(message);
});

it('ends with 0 after help, and with 1 on XML that is not well formed', () => {
  expect(run(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('run [options] <config>') });
  expect(run(['run', '-'], '<log4net>')).toMatchObject({ status: 1, stdout: '' });
});

it('reads standard input and pipes a large result whole', () => {
  const { status, stdout } = run(['run', '-', '--scenario', 'long.json', '--os', 'Linux', '--json'], config());
  expect(status).toBe(0);
  expect(JSON.parse(stdout).stdout.split('\n').slice(-2)).toEqual(['event 100000', '']);
});

it('prints or writes the schema of a target', () => {
  expect(run(['schema', '--log4net', '2', '--output', 'a.xsd'])).toMatchObject({ status: 0, stdout: '' });
  const { stdout } = run(['schema', '--log4net', '2']);
  expect(stdout).toContain('The configuration of log4net 2, .NET, Windows.');
  expect(fs.readFileSync(path.join(cwd, 'a.xsd'), 'utf8')).toBe(stdout);
});

it('is quiet when its reader leaves early', async () => {
  const child = start(['run', 'app.config', '--scenario', 'long.json', '--json']);
  child.stdout.once('data', () => child.stdout.destroy());
  const [complaints, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
  expect({ status, complaints }).toEqual({ status: 0, complaints: [] });
});

it('shows progress on a terminal, and erases it at Ctrl+C', async (test) => {
  needs(test, 'POSIX signals');
  const child = start(['run', 'regex.config', '--scenario', 'runaway.json'], ['--require', './terminal.cjs']);
  let shown = '';
  child.stderr.on('data', (part) => (shown += part)).once('data', () => child.kill('SIGINT'));
  expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
  expect(shown.replaceAll('\r\x1b[K', '<')).toMatch(/^(<Running: \d+ s)+<$/);
});

it('serves the page and the file at the printed address, and names a busy port', async () => {
  const [printed] = await once(start(['app.config', '--port', '0', '--no-open']).stdout, 'data');
  const address = new URL(/http:\S+/.exec(printed)[0]);
  expect(await (await fetch(address)).text()).toBe('the page');
  expect(await (await fetch(new URL(`api/file${address.search}`, address))).text()).toBe(config());
  expect(run(['--port', address.port, '--no-open'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`Port ${address.port} is already in use`),
  });
});
