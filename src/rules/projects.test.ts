import { describe, expect, test } from 'vitest';
import { applyEdits } from '../xml/range';
import {
  consoleConfig,
  COPIED_CONFIG_XML,
  programFiles,
  SECTION_DECLARATION_XML,
  startAttribute,
  xmlElement,
} from './framework/example-configs';
import { checkExample } from './testing/examples';

const START = startAttribute('log4net.config');
const SOUND = programFiles(START, COPIED_CONFIG_XML);
const UNSTARTED = programFiles('', COPIED_CONFIG_XML);
const COMPUTED_NAME = {
  'Jobs.cs': 'class Jobs { object Log() => log4net.LogManager.GetLogger(System.Console.ReadLine()); }',
};

const check = (config, files) => checkExample({ faulty: config, around: { faulty: files } }, 'faulty');
const verdicts = async (config, files) =>
  (await check(config, files)).map(({ severity, code }) => `${severity} ${code}`);
const withProject = (files, from, to) => ({ ...files, 'Shop.csproj': files['Shop.csproj'].replace(from, to) });
const logger = (name) => consoleConfig(xmlElement(`logger name="${name}"`, '<level value="DEBUG" />'));

describe('start-up', () => {
  const testPackage = '<PackageReference Include="Microsoft.NET.Test.Sdk" Version="17.0.0" />';
  const fallback = { 'Start.cs': 'class Start { void Go() => log4net.Config.BasicConfigurator.Configure(); }' };
  test.each([
    ['a library', withProject(UNSTARTED, 'Exe', 'Library'), []],
    ['tests', programFiles('', COPIED_CONFIG_XML, testPackage), []],
    ['a start in a comment', programFiles(`// ${START}`, COPIED_CONFIG_XML), ['warning never-configured']],
    [
      'a project that is missing',
      programFiles('', '<ProjectReference Include="../Gone/Gone.csproj" />'),
      ['hint never-configured'],
    ],
    [
      'no section',
      programFiles('[assembly: log4net.Config.XmlConfigurator]', COPIED_CONFIG_XML),
      ['warning config-not-found'],
    ],
    ['a fallback', { ...programFiles(START), ...fallback }, ['hint config-not-copied']],
  ])('%s', async (_name, files, expected) => {
    expect(await verdicts(consoleConfig(), files)).toEqual(expected);
  });

  test('a comment in the config silences a fault of its project', async () => {
    expect(await verdicts(`<!-- log4net-studio-ignore-file never-configured -->${consoleConfig()}`, UNSTARTED)).toEqual(
      [],
    );
  });

  test('a file that log4net reads directly needs no declaration', async () => {
    const config = xmlElement('configuration', '<appSettings />', consoleConfig());
    expect(await verdicts(config, {})).toEqual(['warning section-not-declared']);
    expect(await verdicts(config, SOUND)).toEqual([]);
  });

  test("the application's config shows the wrong root of its configSource, and the fix edits that file", async () => {
    const wrapped = xmlElement('configuration', consoleConfig());
    const faulty = xmlElement('configuration', SECTION_DECLARATION_XML, '<log4net configSource="log4net.config" />');
    const files = {
      ...programFiles('[assembly: log4net.Config.XmlConfigurator]', COPIED_CONFIG_XML),
      'log4net.config': wrapped,
    };
    const found = await checkExample({ faulty, around: { config: 'App.config', faulty: files } }, 'faulty');
    const { elsewhere, fixes } = found.find(({ code }) => code === 'config-source-root');
    expect([elsewhere.file, fixes]).toEqual(['log4net.config', []]);
    expect(applyEdits(wrapped, elsewhere.fixes[0].edits())).toMatch(/^<log4net>[^]*<\/log4net>$/);
  });
});

describe('logger-matches-nothing', () => {
  const dapper = programFiles(START, COPIED_CONFIG_XML, '<PackageReference Include="Dapper" Version="2.1.0" />');
  test.each([
    ['shop.orders', SOUND, 'warning', 'Name it Shop.Orders'],
    ['Shop.Old.Api', SOUND, 'warning', 'Name it Shop.Orders.Api'],
    ['Shop.Payments', SOUND, 'warning', undefined],
    ['Orders.Api', SOUND, 'hint', 'Name it Shop.Orders.Api'],
    ['Payments', SOUND, 'hint', undefined],
    ['Shop.Order', { ...SOUND, ...COMPUTED_NAME }, 'hint', 'Name it Shop.Orders'],
    ['Shop.Order', withProject(SOUND, 'Exe', 'Library'), 'hint', 'Name it Shop.Orders'],
  ])('%s is reported (%#)', async (name, files, severity, fix) => {
    const found = await check(logger(name), files);
    expect(found.map((one) => [one.code, one.severity, one.fixes[0]?.title])).toEqual([
      ['logger-matches-nothing', severity, fix],
    ]);
    expect(found[0].message.includes('cannot tell')).toBe(severity === 'hint');
  });

  test.each([
    ['Shop', SOUND],
    ['Shop.Data', { ...SOUND, 'Store.cs': 'namespace Shop.Data; class Store { }' }],
    ['Microsoft.Hosting', SOUND],
    ['Dapper.Sql', dapper],
    ['Payments', { ...SOUND, ...COMPUTED_NAME }],
    ['Shop.*', SOUND],
    ['#{Logger}#', SOUND],
  ])('%s is not', async (name, files) => {
    expect((await check(logger(name), files)).map(({ code }) => code)).not.toContain('logger-matches-nothing');
  });
});
