import { expect, test } from 'vitest';
import { check, loadOrThrow } from '../../src';
import { play } from '../../src/analysis/run/play';
import { startUp } from '../../src/analysis/start-up/start-up';
import { CASES } from './cases';
import recorded from './recorded.json';

const HOST = { runtime: 'net' };
const CODES = ['app-config-refused', 'section-not-declared', 'config-sections-not-first', 'several-log4net-elements'];

const startOf = (text, host = HOST, application = 'console', name = 'App.config') =>
  startUp(play(loadOrThrow(text, host), { version: 1, host, steps: [] }), name, { application, form: 'section' });
const refusalsIn = (text, host = HOST, name = 'App.config') =>
  check(text, host, name).filter(({ code }) => CODES.includes(code));

test.each(Object.entries(CASES))('%s', (name, text) => {
  expect(refusalsIn(text).length > 0).toBe(recorded[name] === 'refused');
  const { verdict, reads } = startOf(text);
  const followsSource = reads[0].path.endsWith('\\l.config');
  expect(verdict === 'loaded' || followsSource).toBe(recorded[name] === 'section');
});

test('a file that is not the application’s config is not judged as one', () => {
  expect(refusalsIn(CASES['appSettings twice'], HOST, 'log4net.config')).toEqual([]);
});

test('.NET Framework knows its own sections, and they are only a hint while the runtime is a guess', () => {
  const text = CASES['a section of .NET Framework'];
  expect(refusalsIn(text, { runtime: 'netfx' })).toEqual([]);
  expect(refusalsIn(text)).toMatchObject([{ severity: 'warning' }]);
  expect(refusalsIn(CASES['a section of .NET Framework'].replace('serviceModel', 'transactions'), {})).toMatchObject([
    { severity: 'hint' },
  ]);
  expect(refusalsIn(text, HOST, 'web.config')).toEqual([]);
});

test('classic ASP.NET finds a handler without its assembly', () => {
  const text = CASES.sound.replace(', log4net"', '"');
  expect(startOf(text, { runtime: 'netfx' }, 'aspnet', 'Web.config').verdict).toBe('loaded');
  expect(startOf(text, { runtime: 'netfx' }).verdict).toBe('not-loaded');
});
