import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as api from '.';
import { asJsonList } from '../cli/check/as-json';
import { perform } from '../cli/tasks';
import { check, diff, explain, InputError, run } from '.';

const read = (name) => readFileSync(`docs/samples/${name}`, 'utf8');
const SHOP = read('shop.config');
const BROKEN = '<log4net>\n<root></log4net>';
const EVENT = { logger: 'Shop.Orders', level: 'INFO', message: 'Order placed' };

it('exports what docs/api.md promises, and no more', () => {
  expect(Object.keys(api).sort()).toEqual(['InputError', 'check', 'diff', 'explain', 'run']);
  const types = [...readFileSync('src/api/index.ts', 'utf8').matchAll(/^export type (.*) from/gm)];
  expect(types.flatMap(([, names]) => names.match(/[\w*]+/g)).sort()).toEqual([
    ...['Change', 'CheckOptions', 'DiffOptions', 'DiffResult', 'Edit', 'ExplainOptions', 'ExplainResult', 'Fix'],
    ...['Host', 'LogEvent', 'Problem', 'RunResult', 'Scenario', 'Step'],
  ]);
});

describe('a result is what the command prints with --json', () => {
  const progress = { watch() {}, beat() {}, reach() {}, print() {} };
  const file = (name, text) => ({ name, bytes: Buffer.from(text) });
  const printed = (task, input) => JSON.parse(perform({ task, input: { target: {}, ...input } }, progress).output);
  const samples = readdirSync('docs/samples').filter((name) => name.endsWith('.config'));

  it.each([...samples.map((name) => [name, read(name)]), ['a file with a mark', `\ufeff${read('misspelled.config')}`]])(
    'for %s',
    (name, text) => {
      const config = file('config', text);
      const target = { log4net: '2', os: 'linux' };
      const input = { files: [file(name, text)], current: new Int32Array(1), target, allFixes: true };
      const [{ problems }] = perform({ task: 'check', input }, progress);
      expect(check(text, { file: name, host: target })).toStrictEqual(
        JSON.parse(asJsonList({ files: [{ file: name, problems }] })),
      );
      expect(run(text)).toStrictEqual(printed('run', { config, format: 'json' }));
      expect(run(text, JSON.parse(read('once.json')))).toStrictEqual(
        printed('run', { config, scenario: file('s', read('once.json')), format: 'json' }),
      );
      const whyNot = /<appender name="(\w+)"/.exec(text)[1];
      expect(explain(text, EVENT, { host: target, whyNot })).toStrictEqual(
        printed('explain', { config, target, event: EVENT, whyNot, json: true }),
      );
      const newTarget = { log4net: '3' };
      expect(diff(SHOP, text, { host: target, newHost: newTarget })).toStrictEqual(
        printed('diff', { before: file('before', SHOP), after: config, target, newTarget, json: true }),
      );
    },
  );

  it('for XML that is not well formed', () => {
    expect(check(BROKEN)).toMatchObject([{ file: 'config', code: 'malformed-xml', line: 2 }]);
    expect(run(BROKEN)).toStrictEqual(printed('run', { config: file('config', BROKEN), format: 'json' }));
  });
});

it('says what a result rests on', () => {
  const host = { log4net: '2.0.15' };
  for (const { caveats } of [run(SHOP, { host }), explain(SHOP, EVENT, { host }), diff(SHOP, SHOP, { host })])
    expect(caveats).toEqual([expect.stringContaining('2.0.15 was not recorded')]);
  expect(check(SHOP, { host })).toMatchObject([{ code: 'release-not-recorded' }]);
  expect(run(SHOP, { steps: [{ log: { ...EVENT, level: 'LOUD' } }] }).caveats).toEqual([expect.stringMatching(/LOUD/)]);
});

it('takes an undefined field as one that is not set', () => {
  const unset = { log4net: undefined, runtime: undefined };
  expect(diff(SHOP, SHOP, { host: { log4net: '2', runtime: 'netfx' }, newHost: unset }).changes).toEqual([]);
  expect(run(SHOP, { host: undefined, steps: undefined })).toEqual(run(SHOP));
});

const circle = [];
circle.push(circle);

it.each([
  ['config must be text, not undefined.', () => check()],
  ['config must be text, not bytes.', () => run(Buffer.from(SHOP))],
  ['after must be text, not an object.', () => diff(SHOP, {})],
  ['options must be an object, not a string.', () => check(SHOP, 'a.config')],
  ['options.os is not a known field. Use host, file.', () => check(SHOP, { os: 'linux' })],
  ['file must be text, not a number.', () => check(SHOP, { file: 1 })],
  ['host.os must be "windows" or "linux", not "mac".', () => check(SHOP, { host: { os: 'mac' } })],
  ['newHost.log4net must be', () => diff(SHOP, SHOP, { newHost: { log4net: 'latest' } })],
  ['newHost.machine is not a known field.', () => diff(SHOP, SHOP, { newHost: { machine: 'a' } })],
  ['scenario must be an object, not a list.', () => run(SHOP, [{ wait: 1 }])],
  ['version must be 1', () => run(SHOP, { version: 2 })],
  ['steps[1].wait must be a whole number', () => run(SHOP, { steps: [{ wait: 1 }, { wait: -1 }] })],
  ['event must be an object, not a string.', () => explain(SHOP, 'Shop', {})],
  ['event.level is missing.', () => explain(SHOP, { logger: 'Shop' })],
  ['event is nested too deeply', () => explain(SHOP, { ...EVENT, object: circle })],
  ['config has no level LOUD.', () => explain(SHOP, { ...EVENT, level: 'LOUD' })],
  ['config has no appender named Mail.', () => explain(SHOP, EVENT, { whyNot: 'Mail' })],
  [/^config:2:\d+: The XML is not well formed/, () => explain(BROKEN, EVENT)],
  [/^after:2:\d+: The XML is not well formed/, () => diff(SHOP, BROKEN)],
  ['200 deep', () => check('<a>'.repeat(300))],
  ['200 deep', () => run('<a>'.repeat(300))],
  ['the limit is 100000', () => run(SHOP.replace('%message', '%2000000m'))],
])('refuses with %s', (message, call) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
