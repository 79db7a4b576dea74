import { describe, expect, test } from 'vitest';
import { applyEdits } from '../xml/range';
import {
  consoleConfig,
  COPIED_CONFIG_XML,
  programFiles,
  projectXml,
  SECTION_DECLARATION_XML,
  startAttribute,
  xmlElement,
} from './framework/example-configs';
import { checkProject } from './project-check';
import { databaseConfig, MESSAGE_PARAMETER_XML } from './shared/databases';
import { checkExample, factsOf } from './testing/examples';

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

describe('what else may see to it', () => {
  const withPackage = (name, head = '') =>
    programFiles(head, COPIED_CONFIG_XML, `<PackageReference Include="${name}" Version="1.0.0" />`);
  const calling = (code) => ({ 'Start.cs': `using log4net.Config; class Start { void Go() { ${code} } }` });
  const setting = '<appSettings><add key="log4net.Config" value="log4net.config" /></appSettings>';
  const adapter = '<common><factoryAdapter type="Bridges.Log4NetAdapter, Bridges" /></common>';
  const writing = 'File.WriteAllText("made.xml", xml); XmlConfigurator.Configure(new FileInfo("made.xml"));';
  const [HINT, WARNING] = [['hint never-configured'], ['warning never-configured']];
  test.each([
    ["a company's logging package", withPackage('Mill.Logging'), HINT],
    ['a well-known logging package', withPackage('Microsoft.Extensions.Logging'), WARNING],
    ['a package with other work', withPackage('Mill.Catalog'), WARNING],
    ['a method that gets the config', { ...UNSTARTED, ...calling('Platform.Boot("log4net.config");') }, HINT],
    ['a name that is only printed', { ...UNSTARTED, ...calling('Console.WriteLine("log4net.config");') }, WARNING],
    ['a transform', { ...UNSTARTED, 'App.Release.config': xmlElement('configuration', setting) }, HINT],
    ['an adapter in App.config', { ...UNSTARTED, 'App.config': xmlElement('configuration', adapter) }, HINT],
    ['a config that the code writes', { ...UNSTARTED, ...calling(writing) }, []],
  ])('%s', async (_name, files, expected) => {
    expect(await verdicts(consoleConfig(), files)).toEqual(expected);
  });

  test('code that attaches an appender', async () => {
    const config = '<log4net><root><level value="INFO" /></root></log4net>';
    expect(await verdicts(config, SOUND)).toEqual(['warning logger-reaches-nothing']);
    expect(await verdicts(config, { ...SOUND, ...calling('root.AddAppender(file);') })).toEqual([
      'hint logger-reaches-nothing',
    ]);
  });

  test('code that sets the connection string', async () => {
    const config = databaseConfig('@message', MESSAGE_PARAMETER_XML);
    const code = calling('foreach (var one in repository.GetAppenders()) one.ConnectionString = secret;');
    expect(await verdicts(config, SOUND)).toContain('warning no-database-connection');
    expect(await verdicts(config, { ...SOUND, ...code })).toContain('hint no-database-connection');
  });

  test("a package in the application's namespace leaves a hint for a slip", async () => {
    const files = withPackage('Shop.Contracts', START);
    expect(await verdicts(logger('Shop.Order'), files)).toEqual(['hint logger-matches-nothing']);
    expect(await verdicts(logger('Shop.Contracts.Client'), files)).toEqual([]);
  });

  test('an application without a config, whose library alone has loggers', async () => {
    const { 'Shop.csproj': project, 'Api.cs': code } = programFiles('');
    const { projects } = await factsOf({
      'Tool/Tool.csproj': projectXml('Microsoft.NET.Sdk', '<ProjectReference Include="../Shop/Shop.csproj" />'),
      'Linked/Linked.csproj': projectXml('Microsoft.NET.Sdk', '<Compile Include="../Shop/Api.cs" />'),
      'Shop/Shop.csproj': project,
      'Shop/Api.cs': code,
    });
    const severities = projects.map((one) => [one.assemblyName, checkProject(one)[0].severity]);
    expect(Object.fromEntries(severities)).toEqual({ Shop: 'warning', Linked: 'hint', Tool: 'hint' });
  });

  test("an extension method of a project that is not referred to is not the application's", async () => {
    const { projects } = await factsOf({
      'Shop/Shop.csproj': projectXml('Microsoft.NET.Sdk'),
      'Shop/Start.cs': 'class Start { void Go(Host host) => host.Begin("shop.config"); }',
      'Kit/Kit.csproj': projectXml('Microsoft.NET.Sdk'),
      'Kit/Kit.cs':
        'static class Kit { public static void Begin(this Host host, string name) => log4net.Config.XmlConfigurator.Configure(new FileInfo(name)); }',
    });
    expect(projects.find(({ assemblyName }) => assemblyName === 'Shop').starts).toEqual([]);
  });

  test("log4net's documentation beside its DLL is no config", async () => {
    const reference = '<Reference Include="log4net"><HintPath>lib/log4net.dll</HintPath></Reference>';
    const configsWith = async (text) =>
      (await factsOf({ ...programFiles(startAttribute('log4net.xml'), reference), 'lib/log4net.xml': text })).configs;
    expect(await configsWith('<doc><assembly><name>log4net</name></assembly></doc>')).toEqual([]);
    expect(await configsWith(consoleConfig())).toEqual(['lib/log4net.xml']);
  });

  test('an empty transform is no config', async () => {
    const empty = '<log4net xmlns:xdt="http://schemas.microsoft.com/XML-Document-Transform" />';
    const { configs } = await factsOf({ ...SOUND, 'log4net.config': consoleConfig(), 'log4net.Debug.config': empty });
    expect(configs).toEqual(['log4net.config']);
  });
});
