import { describe, expect, test } from 'vitest';
import type { FileTexts } from '../project/surroundings';
import { applyEdits } from '../xml/range';
import type { Code } from './codes';
import {
  appenderConfig,
  CONSOLE_XML,
  consoleConfig,
  filterXml,
  log4netXml,
  xmlElement,
} from './framework/example-configs';
import { hostedExample } from './shared/provider';
import { checkExample } from './testing/examples';

const USUAL = hostedExample();

function check(config: string, changes: FileTexts = {}) {
  const files = { ...USUAL, ...changes };
  return checkExample({ faulty: config, sound: config, around: { faulty: files, sound: files } }, 'faulty');
}

const found = async (code: Code, config: string, changes?: FileTexts) =>
  (await check(config, changes)).filter((one) => one.code === code);

const levels = (rules: string): string => `{ "Logging": { "LogLevel": { ${rules} } } }`;
const settings = (rules: string): FileTexts => ({ 'appsettings.json': levels(rules) });
const program = (lines: string): FileTexts => ({
  'Program.cs': `var builder = WebApplication.CreateBuilder(args);\n${lines}\nbuilder.Build().Run();`,
});
const adding = (given: string, more = ''): FileTexts => program(`builder.Logging.AddLog4Net(${given});\n${more}`);
const version = (wanted: string): FileTexts => ({
  'Shop.csproj': USUAL['Shop.csproj']!.replace(/(AspNetCore" Version=")[^"]*/, `$1${wanted}`),
});
const DIRECT = {
  'Old.cs': 'namespace Shop;\nclass Old { static log4net.ILog log = log4net.LogManager.GetLogger(typeof(Old)); }',
};

describe('host-filters-level', () => {
  const logger = (name: string, level: string): string =>
    consoleConfig(`<logger name="${name}"><level value="${level}" /></logger>`);
  const root = (level: string): string =>
    log4netXml(CONSOLE_XML, `<root><level value="${level}" /><appender-ref ref="Console" /></root>`);
  const SHOP = logger('Shop', 'DEBUG');
  const FRAMEWORK_RULES = settings('"Default": "Warning", "Microsoft.Hosting.Lifetime": "Information"');

  test.each<[string, string, FileTexts, string[]]>([
    ['root at DEBUG, as in every template', root('DEBUG'), {}, ['hint']],
    ['root at ALL over Debug', root('ALL'), settings('"Default": "Debug"'), []],
    ['root at INFO, with a rule for the framework alone', root('INFO'), FRAMEWORK_RULES, ['hint']],
    ['root at DEBUG, with a rule for one class', root('DEBUG'), settings('"Other.Class": "Debug"'), []],
    [
      'root at DEBUG, with a stricter rule for all classes',
      root('DEBUG'),
      settings('"Default": "Debug", "shop": "Warning"'),
      ['hint'],
    ],
    ['no rule at all', SHOP, { 'appsettings.json': '{}' }, ['warning']],
    ['TRACE over Debug', logger('Shop', 'TRACE'), settings('"Default": "Debug"'), ['warning']],
    ['a logger of the framework', logger('Microsoft', 'DEBUG'), {}, ['hint']],
    ['a logger that no known class has', logger('Audit', 'DEBUG'), {}, []],
    ['a rule in another letter case', SHOP, settings('"shop.orders": "Debug"'), []],
    ['a wildcard', SHOP, settings('"*.Api": "Debug"'), []],
    ['a wildcard within a short prefix', SHOP, settings('"S*Api": "Debug"'), []],
    ['one environment that lets it through', SHOP, { 'appsettings.Development.json': levels('"Shop": "Debug"') }, []],
    ['AddFilter', SHOP, adding('', 'builder.Logging.AddFilter("Shop", LogLevel.Debug);'), []],
    [
      'SetMinimumLevel under Default',
      SHOP,
      adding('', 'builder.Logging.SetMinimumLevel(LogLevel.Trace);'),
      ['warning'],
    ],
    ['a lambda', SHOP, adding('', 'builder.Logging.AddFilter((category, level) => true);'), []],
    ['broken settings', SHOP, { 'appsettings.json': '{' }, []],
    ['a direct logger too', SHOP, DIRECT, ['hint']],
    ['a direct logger alone', logger('Shop.Old', 'DEBUG'), DIRECT, []],
  ])('%s', async (_, config, changes, severities) => {
    expect((await found('host-filters-level', config, changes)).map(({ severity }) => severity)).toEqual(severities);
  });

  test('names the rule, and a section that is ignored', async () => {
    const json =
      '{ "Logging": {\n"LogLevel": { "Default": "Information" },\n"Log4Net": { "LogLevel": { "Shop": "Debug" } } } }';
    const [finding] = await found('host-filters-level', SHOP, { 'appsettings.json': json });
    expect(finding?.message).toMatch(/Default is Information in appsettings\.json, line 2\. The section Log4Net/);
  });
});

describe('level-never-arrives', () => {
  const match = (level: string): string => filterXml('LevelMatchFilter', `<levelToMatch value="${level}" />`);
  const only = (...names: string[]): string =>
    appenderConfig('ConsoleAppender', ...names.map(match), filterXml('DenyAllFilter')).replace('"INFO"', '"ALL"');
  const upTo = appenderConfig('ConsoleAppender', filterXml('LevelRangeFilter', '<levelMax value="CRITICAL" />'));
  const OVERRIDE = adding('new Log4NetProviderOptions { OverrideCriticalLevelWith = "Critical" }');

  test.each<[string, string, FileTexts, string[]]>([
    ['a range that ends at CRITICAL', upTo, {}, ['warning']],
    ['CRITICAL beside FATAL', only('CRITICAL', 'FATAL'), {}, []],
    ['a threshold of CRITICAL', appenderConfig('ConsoleAppender', '<threshold value="CRITICAL" />'), {}, []],
    ['the option, where it is ignored', only('CRITICAL'), OVERRIDE, ['warning']],
    ['the option, where it works', only('CRITICAL'), { ...OVERRIDE, ...version('8.0.0') }, []],
    ['FATAL under the option', only('FATAL'), { ...OVERRIDE, ...version('8.*') }, ['warning']],
    ['a direct logger', only('CRITICAL'), DIRECT, ['hint']],
    ['TRACE with no rule for it', only('TRACE'), {}, ['warning']],
    ['TRACE with a rule', only('TRACE'), settings('"Shop": "Trace"'), []],
    ['TRACE on an old provider', only('TRACE'), { ...settings('"Shop": "Trace"'), ...version('2.2.4') }, ['warning']],
  ])('%s', async (_, config, changes, severities) => {
    expect((await found('level-never-arrives', config, changes)).map(({ severity }) => severity)).toEqual(severities);
  });
});

describe('provider-needs-bare-root', () => {
  const WRAPPED = xmlElement('configuration', consoleConfig());
  const ATTRIBUTE = { 'Info.cs': '[assembly: log4net.Config.XmlConfigurator(ConfigFile = "log4net.config")]' };

  test.each<[string, FileTexts, string[]]>([
    ['a named file', adding('"log4net.config", false'), ['error']],
    ['a watched file', adding('"log4net.config", true'), []],
    ['Watch among the options', adding('new Log4NetProviderOptions { Watch = true }'), []],
    ['a computed Watch', adding('"log4net.config", args.Length > 0'), []],
    ['an external setup', adding('new Log4NetProviderOptions { ExternalConfigurationSetup = true }'), []],
    ['an attribute that loads it too', ATTRIBUTE, ['hint']],
  ])('%s', async (_, changes, severities) => {
    const findings = await found('provider-needs-bare-root', WRAPPED, changes);
    expect(findings.map(({ severity }) => severity)).toEqual(severities);
  });

  test('the fix takes the wrapper away, unless it holds something else', async () => {
    const [finding] = await found('provider-needs-bare-root', WRAPPED);
    expect(applyEdits(WRAPPED, finding!.fixes[0]!.edits())).toBe(consoleConfig());
    const withSettings = xmlElement('configuration', '<appSettings />', consoleConfig());
    expect(await found('provider-needs-bare-root', withSettings)).toMatchObject([{ fixes: [] }]);
  });
});

test('the other rules judge the config without the host’s filter', async () => {
  const range = filterXml('LevelRangeFilter', '<levelMin value="DEBUG" />', '<levelMax value="DEBUG" />');
  const config = appenderConfig('ConsoleAppender', range).replace('"INFO"', '"DEBUG"');
  expect((await check(config)).map(({ code }) => code)).toEqual(['host-filters-level']);
});
