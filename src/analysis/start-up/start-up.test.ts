import { expect, test } from 'vitest';
import { loadOrThrow } from '../../engine/load';
import { parseXml } from '../../xml/parse';
import { play } from '../run/play';
import { csharpString, xmlString } from './snippets';
import { startUp } from './start-up';

function follow(setup, { text = '<log4net/>', name = 'log4net.config', host = {} } = {}) {
  const run = play(loadOrThrow(text, host), { version: 1, host, steps: [] });
  const result = startUp(run, name, { application: 'console', form: 'file', ...setup });
  return { ...result, codes: result.findings.map(({ code }) => code) };
}

test('letter case is a warning on Windows and an error on Linux', () => {
  const setup = { file: 'Log4Net.config' };
  expect(follow(setup)).toMatchObject({ verdict: 'loaded', codes: ['case-differs'] });
  expect(follow(setup, { host: { os: 'linux' } })).toMatchObject({ verdict: 'not-loaded', codes: ['letter-case'] });
});

test('under IIS a bare name is looked for in the server’s own folder', () => {
  const { reads, codes } = follow({ application: 'aspnet', isRelative: true });
  expect(reads[0].path).toBe('C:\\Windows\\System32\\inetsrv\\log4net.config');
  expect(codes).toContain('working-directory');
});

test('.NET reads neither an exe.config nor a web.config as the application’s config', () => {
  const text = '<configuration><log4net/></configuration>';
  const { reads, codes } = follow({ form: 'section' }, { text, name: 'Shop.exe.config' });
  expect(reads[0].path).toBe('C:\\app\\Shop.dll.config');
  expect(codes).toContain('not-application-config');
  const site = follow({ form: 'section', application: 'aspnet-core' }, { text, name: 'web.config' });
  expect(site.codes).toContain('not-application-config');
});

test('appSettings in a file that is not the application’s config do nothing', () => {
  const text = '<configuration><appSettings><add key="log4net.Config" value="x"/></appSettings></configuration>';
  expect(follow({ form: 'none' }, { text }).reads).toEqual([]);
  expect(follow({ form: 'none' }, { text, name: 'App.config' }).reads).toMatchObject([{ path: 'C:\\app\\x' }]);
});

test('a path that the runtime refuses is a finding', () => {
  expect(follow({ file: 'a|b' }, { host: { runtime: 'netfx' } }).codes).toEqual(['bad-path']);
});

test('each form comes with the rules that hold for it', () => {
  const titles = (setup, host = {}) => follow(setup, { host }).background.map(({ title }) => title);
  expect(titles({ form: 'attribute' })).toEqual(['One attribute for each assembly', 'Permissions']);
  expect(titles({ form: 'section' }, { runtime: 'netfx' })).toEqual(['log4net in the GAC', 'Permissions']);
  expect(titles({ form: 'section' }, { runtime: 'net' })).toEqual(['Permissions']);
  expect(titles({ form: 'none' })).toEqual([]);
});

test('names stay text in C# and XML', () => {
  expect(csharpString('a\\b"\n\u2028😀')).toBe('"a\\\\b\\"\\u000A\\u2028😀"');
  const name = '"/><x a=\'&amp;\n';
  expect(parseXml(`<a b=${xmlString(name)}/>`).document.root.attributes[0].value).toBe(name);
});

test.each([
  ['2.0.3', '1.2.13.0', false],
  ['2.0.10', '2.0.9.0', false],
  ['2.0.10', '2.0.10.0', true],
  ['2.0.8', '1.2.10.0', true],
  ['1.2.10', '1.2.10.0', false],
  ['2', '2.0.8.0', false],
  ['3', '2.0.8.0', true],
])('on log4net %s, a handler that asks for %s is warned of: %s', (log4net, version, isWarned) => {
  const type = `log4net.Config.Log4NetConfigurationSectionHandler, log4net, Version=${version}`;
  const text = `<configuration><configSections><section name="log4net" type="${type}"/></configSections><log4net/></configuration>`;
  const { codes } = follow({ form: 'section' }, { text, name: 'App.config', host: { log4net, runtime: 'netfx' } });
  expect(codes.includes('handler-version')).toBe(isWarned);
});

test('the full name of an assembly that was not read is not guessed', () => {
  const { background, codes, snippets } = follow(
    { form: 'section' },
    { host: { log4net: '1.2.10', runtime: 'netfx' } },
  );
  expect(background[0]).toMatchObject({ text: expect.stringContaining('gacutil'), code: undefined });
  expect(codes).toContain('not-recorded');
  expect(snippets.at(-1).text).toContain('Version="1.2.10"');
});
