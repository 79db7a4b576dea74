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
