import { expect, it } from 'vitest';
import { perform } from '../tasks';

const layout = (pattern) =>
  `<layout type="log4net.Layout.PatternLayout"><conversionPattern value="${pattern}" /></layout>`;
const appender = (name, type, body = layout('%level %message%newline')) =>
  `<appender name="${name}" type="${type.includes(',') ? type : `log4net.Appender.${type}`}">${body}</appender>\n`;
const config = (appenders, ...refs) =>
  `<log4net>\n${appenders}<root>${refs.map((ref) => `<appender-ref ref="${ref}" />`).join('')}</root></log4net>`;
const CONSOLE = config(appender('Out', 'ConsoleAppender'), 'Out');
const info = (message, repeat) => ({ log: { logger: 'A', level: 'INFO', message }, repeat });

function run(text, { scenario, target = {}, format = 'plain', progress = { watch() {}, beat() {} } } = {}) {
  let ahead = '';
  const file = (name, content) => ({ name, bytes: Buffer.from(content) });
  const given = scenario && file('s.json', JSON.stringify(scenario));
  const outcome = perform(
    { task: 'run', input: { config: file('a.config', text), scenario: given, target, format } },
    { reach() {}, ...progress, print: (part) => (ahead += part) },
  );
  return ahead ? { ...outcome, output: ahead + outcome.output } : outcome;
}

it('shows what each appender wrote, or why it wrote nothing', () => {
  const appenders =
    appender('Out', 'ConsoleAppender') +
    appender('Disk', 'FileAppender', `<file value="a.log" />${layout('%message')}`) +
    appender('Errors', 'ConsoleAppender', `<threshold value="ERROR" />${layout('%message')}`) +
    appender('Spare', 'ConsoleAppender') +
    appender('Cloud', 'Acme.CloudAppender, Acme', '');
  const { status, output } = run(config(appenders, 'Out', 'Disk', 'Errors', 'Cloud'), {
    scenario: { steps: [info('n{n}', 2)] },
  });
  expect(status).toBe(0);
  expect(output).toMatch(/^a\.config: 2 events on log4net 3/);
  expect(output).toMatch(/^Out .*\n {2}\| INFO n1\n {2}\| INFO n2\n\n/m);
  expect(output).toMatch(/^Disk .*\n {2}C:\\app\\a\.log \(4 B\)\n {2}\| n1n2\n/m);
  expect(output).toMatch(/^Errors .*\n.*threshold, ERROR/m);
  expect(output).toMatch(/^Spare .*\n.*No logger refers to it/m);
  expect(output).toMatch(/^Cloud .*\n.*Not simulated.*\n {2}- INFO from A: n1\n/m);
});

it('shows an appender that only a reload brings', () => {
  const { output } = run('<log4net />', { scenario: { steps: [{ reload: CONSOLE }, info('late')] } });
  expect(output).toContain('Out (from a reload)\n  | INFO late\n');
});

it('sets apart what only the closing shutdown releases', () => {
  const buffer = appender('Hold', 'BufferingForwardingAppender', '<appender-ref ref="Out" />');
  const { output } = run(config(buffer + appender('Out', 'ConsoleAppender'), 'Hold'), {
    scenario: { steps: [info('x')] },
  });
  expect(output).toContain('waiting in a buffer of 512');
  expect(output).toContain('until the application shuts down.\n  At shutdown:\n  | INFO x\n');
});

it('says that a step with an unknown level was skipped, in either format', () => {
  const scenario = { steps: [{ log: { logger: 'A', level: 'INFO.' } }] };
  expect(run(CONSOLE, { scenario }).output).toContain('Step 1 logs at INFO.');
  expect(run(CONSOLE, { scenario, format: 'json' }).complaint).toContain('Step 1 logs at INFO.');
});

it('lists a long run by destination', () => {
  const { output } = run(CONSOLE, { scenario: { steps: [info('{n}', 100_001)] } });
  expect(output.slice(0, 200)).toContain('Standard output\n  | INFO 1\n');
  expect(output.slice(-20)).toContain('| INFO 100001\n');
});

it('spells out control characters in text, and keeps them in JSON', () => {
  const scenario = { steps: [info('\x1b[2J\rover\u202e')] };
  const text = CONSOLE.replaceAll('"Out"', '"O&#x9b;&#10;t"');
  const { output } = run(text, { scenario });
  expect(output).toContain('O\\x9b\\x0at (');
  expect(output).toContain('| INFO \\x1b[2J\\x0dover\\u202e\n');
  expect(JSON.parse(run(text, { scenario, format: 'json' }).output).stdout).toBe('INFO \x1b[2J\rover\u202e\r\n');
});

it('lets the options override the scenario’s host', () => {
  const scenario = { host: { os: 'windows', log4net: '2' }, steps: [] };
  expect(run(CONSOLE, { scenario, target: { os: 'linux' } }).output).toMatch(/log4net 2 .* Linux/);
});

it('ends with 0 on a config that log4net complains about, and says where', () => {
  const { status, output } = run(config('', 'Gone'));
  expect(status).toBe(0);
  expect(output).toMatch(/Problems\n {2}a\.config:2:\d+: error: .*Gone/);
});

it.each([
  ['a tag left open', '<log4net>\n<root></log4net>'],
  ['bytes that are not UTF-8', Buffer.from('<log4net>\n<!-- é --></log4net>', 'latin1')],
])('gives an empty result and 1 for %s', (_, text) => {
  const { status, output } = run(text, { format: 'json' });
  const cause = expect.stringMatching(/^a\.config:2:\d+: The XML is not well formed/);
  expect(status).toBe(1);
  expect(JSON.parse(output)).toMatchObject({ stdout: '', files: {}, mail: [], errors: [cause] });
  expect(run(text)).toEqual({ status: 1, complaint: cause });
});

it.each([
  ['events', CONSOLE, { steps: [info('', 2_000_000), info('')] }],
  ['width', config(appender('Out', 'ConsoleAppender', layout('%999999999m')), 'Out'), undefined],
  ['nesting', `${'<a>'.repeat(100_000)}${'</a>'.repeat(100_000)}`, undefined],
])('refuses input past the limit on %s', (_, text, scenario) => {
  expect(run(text, { scenario, format: 'json' })).toEqual({ status: 2, complaint: expect.stringMatching(/\d{3}/) });
});

it('beats for every event, so that the watchdog spares a long run', () => {
  let beats = 0;
  run(CONSOLE, { scenario: { steps: [info('', 50)] }, progress: { watch() {}, beat: () => beats++ } });
  expect(beats).toBeGreaterThanOrEqual(50);
});

it('says how far it has got', () => {
  const shares = [];
  const progress = { watch() {}, beat() {}, reach: (share) => shares.push(share) };
  run(CONSOLE, { scenario: { steps: [info('', 3), { restart: 'clean' }, info('')] }, progress });
  expect(shares).toEqual([0, 0.25, 0.5, 0.75]);
});
