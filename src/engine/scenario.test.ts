import { describe, expect, test } from 'vitest';
import { parseXml } from '../xml/parse';
import { resolveHost } from './host';
import firstVersion from './samples/scenario-1.json';
import { parseScenario } from './scenario';

test('the frozen sample of version 1 opens whole', () => {
  expect(parseScenario(firstVersion)).toEqual(firstVersion);
});

test.each([
  [{ version: 2, steps: [] }, 'version must be 1'],
  [{}, 'steps is missing'],
  [{ steps: [{ log: { logger: 'A' } }] }, 'steps[0].log.level is missing'],
  [{ steps: [{ wait: -1 }] }, 'steps[0].wait must be a whole number'],
  [{ steps: [{ pause: 1 }] }, 'steps[0] must have one of'],
  [{ host: { timezone: 'UTC' }, steps: [] }, 'host.timezone is not a known field'],
  [{ host: { start: '2026-02-30T00:00:00Z' }, steps: [] }, 'host.start must be a time'],
])('%j is refused', (json, message) => {
  expect(() => parseScenario(json)).toThrow(message);
});

describe('other spellings', () => {
  const log = { logger: 'A', level: 'INFO' };
  const hostOf = (host: object) => parseScenario({ host, steps: [] }).host;
  const stepOf = (step: object) => parseScenario({ steps: [step] }).steps[0];

  test.each([null, '1', ' 1.0 '])('%j is version 1', (version) => {
    expect(parseScenario({ version, host: null, steps: [] })).toEqual({ version: 1, steps: [] });
  });

  test('a whole number may be in quotes, without a thousands separator', () => {
    expect(stepOf({ wait: '250' })).toEqual({ wait: 250 });
    expect(() => stepOf({ wait: '1.000' })).toThrow('steps[0].wait must be a whole number');
  });

  test('null is an absent field', () => {
    expect(hostOf({ os: null, location: { line: null }, files: { a: { text: null } } })).toStrictEqual({
      location: {},
      files: { a: {} },
    });
    expect(stepOf({ log: { ...log, thread: null, exception: { type: null } }, repeat: null })).toStrictEqual({
      log: { ...log, exception: {} },
    });
    expect(stepOf({ log: null, wait: 5, restart: null })).toStrictEqual({ wait: 5 });
    expect(() => stepOf({ log: { ...log, level: null } })).toThrow('steps[0].log.level is missing');
  });

  test('a null object is logged, unless there is a message', () => {
    expect(stepOf({ log: { ...log, message: null, object: null } })).toStrictEqual({ log: { ...log, object: null } });
    expect(stepOf({ log: { ...log, message: 'm', object: null } })).toStrictEqual({ log: { ...log, message: 'm' } });
  });

  test.each([
    ['2026-03-14 09:26:53.589Z', '2026-03-14T09:26:53.589Z'],
    ['2026-03-14T09:26:53+0530', '2026-03-14T09:26:53+05:30'],
    [' 2026-03-14 09:26:53,5 -0800 ', '2026-03-14T09:26:53.5-08:00'],
    ['2026-03-14t09:26+01', '2026-03-14T09:26+01:00'],
    ['2026-03-14 09:26:53 UTC', '2026-03-14T09:26:53Z'],
  ])('%j is the time %s', (typed, start) => {
    expect(hostOf({ start: typed })).toEqual({ start });
  });

  test.each(['2026-03-14 09:26:53', '03/04/2026 09:26Z', '2026-03-14 25:00Z'])('%j is not guessed at', (start) => {
    expect(() => hostOf({ start })).toThrow('host.start must be a time with its zone');
  });

  test('choices take spaces and any letter case, and levels take spaces', () => {
    expect(hostOf({ log4net: ' 2 ', runtime: 'NetFx', os: ' LINUX' })).toEqual({
      log4net: '2',
      runtime: 'netfx',
      os: 'linux',
    });
    expect(stepOf({ restart: 'Crash ' })).toEqual({ restart: 'crash' });
    expect(stepOf({ log: { logger: ' A ', level: ' INFO ' } })).toEqual({ log: { logger: ' A ', level: 'INFO' } });
    expect(() => hostOf({ os: 'Mac' })).toThrow('host.os must be "windows" or "linux", not "Mac"');
  });
});

test('any name is an ordinary key', () => {
  const { host } = parseScenario(JSON.parse('{"host":{"env":{"__proto__":"a","constructor":"b"}},"steps":[]}'));
  expect([...resolveHost(host).env]).toEqual([
    ['__proto__', 'a'],
    ['constructor', 'b'],
  ]);
});

describe('the host of a file', () => {
  const hostOf = (text: string, settings = {}) => {
    const parsed = parseXml(text);
    return resolveHost(settings, parsed.ok ? parsed.document : undefined);
  };

  test.each([
    ['<log4net />', 'net'],
    ['<configuration><startup /><log4net /></configuration>', 'netfx'],
    ['<configuration><location><system.web /></location><log4net /></configuration>', 'netfx'],
    ['<log4net><appender type="log4net.Appender.EventLogAppender, log4net" /></log4net>', 'netfx'],
  ])('%s runs on %s', (text, runtime) => {
    expect(hostOf(text).runtime).toBe(runtime);
  });

  test("has the file's own appSettings, unless the scenario sets them", () => {
    const text =
      '<configuration><appSettings><add key="a" value="1" /><add key="b" value="2" /></appSettings></configuration>';
    expect([...hostOf(text, { appSettings: { b: '3' } }).appSettings]).toEqual([
      ['a', '1'],
      ['b', '3'],
    ]);
  });
});
