import { describe, expect, it } from 'vitest';
import type { CodeFacts } from '../model';
import { readCode, readProjects } from './testing/read-code';

const r = String.raw;

function summary({ starts, doubts }: CodeFacts): string {
  const lines = starts.map(({ kind, file, isComputed, extension }) =>
    [kind, file && `${file.from.split('-')[0]}:${file.path}`, isComputed && 'computed', extension]
      .filter(Boolean)
      .join(' '),
  );
  return [...lines, ...new Set(doubts.map(({ about }) => `?${about}`))].join(', ');
}

const inMain = (body: string, members = ''): string => `using log4net; using log4net.Config;
namespace Shop { class Program { ${members}
static void Main(string[] args) {\n${body}\n} } }`;

describe('the attribute', () => {
  it.each([
    ['[assembly: log4net.Config.XmlConfigurator]', 'attribute'],
    [
      'using log4net.Config; [assembly: XmlConfiguratorAttribute(ConfigFile = @".\\Config\\a.xml")]',
      'attribute base:Config/a.xml',
    ],
    [
      '[assembly: AssemblyTitle("x"), global::log4net.Config.DOMConfigurator(ConfigFileExtension = "log4net")]',
      'attribute log4net',
    ],
    [
      'using C = log4net.Config; [assembly: C.XmlConfigurator(ConfigFile = N.K.F + ".config")] namespace N { class K { public const string F = "a"; } }',
      'attribute base:a.config',
    ],
    [
      'using Start = log4net.Config.XmlConfiguratorAttribute; [assembly: Start(ConfigFile = Elsewhere.File)]',
      'attribute computed',
    ],
    ['[assembly: Mine] class MineAttribute : log4net.Config.ConfiguratorAttribute { }', 'other computed'],
    ['[assembly: Other.XmlConfigurator]', ''],
  ])('%s', async (source, expected) => expect(summary(await readCode(source))).toBe(expected));

  it('gives Watch and the place', async () => {
    const { starts } = await readCode('// é\r\n/* a\r\n*/ [assembly: log4net.Config.XmlConfigurator(Watch = true)]');
    expect(starts).toEqual([{ kind: 'attribute', watch: true, origin: { file: '0.cs', line: 3, column: 15 } }]);
  });
});

describe('the configurators', () => {
  it.each([
    ['XmlConfigurator.Configure();', 'section'],
    ['var r = LogManager.GetRepository(Assembly.GetEntryAssembly()); XmlConfigurator.Configure(r);', 'section'],
    ['ILoggerRepository r = Find(); DOMConfigurator.Configure(r, new FileInfo("a.config"));', 'file working:a.config'],
    ['XmlConfigurator.Configure(configFile: new FileInfo("a"), repository: Find());', 'file working:a'],
    ['BasicConfigurator.Configure(new ConsoleAppender());', 'basic'],
    [
      r`XmlConfigurator.ConfigureAndWatch(new FileInfo(AppDomain.CurrentDomain.BaseDirectory + "\\a.config"));`,
      'watch base:a.config',
    ],
    [
      r`var d = AppContext.BaseDirectory; FileInfo f = new($@"{d}x\..\a.config"); XmlConfigurator.Configure(f);`,
      'file base:a.config',
    ],
    [
      'XmlConfigurator.Configure(new FileInfo(Path.Combine(Path.GetDirectoryName(typeof(Program).Assembly.Location), "c", Name)));',
      'file base:c/named.config',
    ],
    ['XmlConfigurator.Configure(new FileInfo(Server.MapPath("~/a.config")));', 'file base:a.config'],
    [
      'XmlConfigurator.Configure(new FileInfo(string.Format("{0}/{1}", Environment.CurrentDirectory, Late)));',
      'file working:late.config',
    ],
    ['XmlConfigurator.Configure(new Uri("file:///C:/a.config"));', 'file absolute:C:/a.config'],
    ['XmlConfigurator.Configure(new Uri("https://example.org/a.config"));', 'file computed'],
    ['using (var s = File.OpenRead("a")) XmlConfigurator.Configure(s);', 'file working:a'],
    [
      'var x = new XmlDocument(); x.Load(File.OpenRead("a")); XmlConfigurator.Configure(Find(), x["log4net"]);',
      'file working:a',
    ],
    ['XmlConfigurator.Configure(assembly.GetManifestResourceStream("a"));', 'other computed'],
    ['XmlConfigurator.Configure(new FileInfo(args[0]));', 'file computed'],
    ['XmlConfigurator.Configure(new FileInfo(Open));', 'file computed'],
    ['var f = "a"; if (args.Any()) f = "b"; XmlConfigurator.Configure(new FileInfo(f));', 'file computed'],
    ['var f = "a"; f += ".config"; XmlConfigurator.Configure(new FileInfo(f));', 'file computed'],
    ['foreach (var Name in args) XmlConfigurator.Configure(new FileInfo(Name));', 'file computed'],
    ['XmlConfigurator.Configure(new FileInfo(Assembly.GetEntryAssembly().Location + ".config"));', 'file computed'],
    ['XmlConfigurator.Configure(new FileInfo(Loop));', 'file computed'],
    ['if (File.Exists("a")) XmlConfigurator.Configure(new FileInfo("a"));', 'file working:a, ?config'],
    ['Directory.SetCurrentDirectory(d); XmlConfigurator.Configure(new FileInfo("a"));', 'file working:a, ?config'],
    ['Task.Run(XmlConfigurator.Configure);', '?start'],
    ['XmlConfigurator.Configure(); int int = ;', 'section, ?start, ?config'],
    ['((Hierarchy)LogManager.GetRepository()).Configured = true;', 'other'],
    ['c.AddFacility<LoggingFacility>(f => f.UseAbpLog4Net().WithConfig("a"));', 'other base:a, ?loggers'],
    ['NServiceBus.Logging.LogManager.Use<Log4NetFactory>();', '?start, ?loggers'],
    ['/* XmlConfigurator.Configure(); */ var s = $"{(a ? "}" : "XmlConfigurator.Configure()")}" + @"\\" + \'{\';', ''],
    ['var s = """\n " XmlConfigurator.Configure(); }\n """;', ''],
    ["#if false\nXmlConfigurator.Configure(); it's {\n#else\nBasicConfigurator.Configure();\n#endif", 'basic'],
    ['#if DEBUG && !(true)\nXmlConfigurator.Configure();\n#endif', ''],
    [
      '#if DEBUG\nBasicConfigurator.Configure();\n#else\nXmlConfigurator.Configure();\n#endif',
      'basic, section, ?config',
    ],
    ['#if A\nif (a) {\n#else\nif (b) {\n#endif\nXmlConfigurator.Configure(); }', 'section'],
  ])('%s', async (body, expected) => {
    const members = `const string Name = "named.config"; public static string Open = "open.config";
      static readonly string Late; static Program() { Late = "late.config"; } static string Loop => Loop + Loop;`;
    expect(summary(await readCode(inMain(body, members)))).toBe(expected);
  });

  it.each([
    [['using static log4net.Config.XmlConfigurator; Configure();'], 'section'],
    [['global using X = log4net.Config.XmlConfigurator;', 'X.Configure();'], 'section'],
    [['using static log4net.Config.XmlConfigurator; class A { void Configure() { } void B() => Configure(); }'], ''],
    [[inMain('XmlConfigurator.Configure();'), 'namespace Shop; static class XmlConfigurator { }'], ''],
    [['using XmlConfigurator = Other.Thing; XmlConfigurator.Configure();'], ''],
  ])('%j', async (sources, expected) => expect(summary(await readCode(...sources))).toBe(expected));

  it('gives each application the file that it passes to a library', async () => {
    const { code } = await readProjects(
      {
        'lib.cs':
          'public static class Setup { public static void Start(string f = "b") => log4net.Config.XmlConfigurator.Configure(new FileInfo(f)); }',
        'a.cs': 'Setup.Start("a");',
        'b.cs': 'Setup.Start();',
      },
      ['lib', 'a', 'b'].map((path) => ({ path, sources: [`${path}.cs`], references: path === 'lib' ? [] : ['lib'] })),
    );
    expect([...code.values()].map(summary)).toEqual(['?start', 'file working:a', 'file working:b']);
  });
});

describe('the provider', () => {
  it.each([
    ['b.Logging.AddLog4Net();', 'provider base:log4net.config', {}],
    [
      'b.AddLog4Net(watch: true, log4NetConfigFile: "a");',
      'provider base:a',
      { Log4NetConfigFileName: 'a', Watch: 'true' },
    ],
    [
      'var o = new Log4NetProviderOptions("a") { Name = N() }; o.Watch = true; b.AddLog4Net(o);',
      'provider base:a',
      { Log4NetConfigFileName: 'a', Name: '?', Watch: 'true' },
    ],
    [
      'b.AddProvider(new Log4NetProvider(new() { UseWebOrAppConfig = true }));',
      'provider',
      { UseWebOrAppConfig: 'true' },
    ],
    [
      'var o = new Log4NetProviderOptions(); c.Bind(o); b.AddLog4Net(o);',
      'provider computed',
      { Log4NetConfigFileName: '?', '?': '?' },
    ],
    ['b.AddLog4Net().ClearProviders();', 'provider base:log4net.config, ?filters', {}],
    ['b.ClearProviders().AddLog4Net();', 'provider base:log4net.config', {}],
    ['LoggerFactory.Create(b => b.AddLog4Net());', 'provider base:log4net.config, ?filters', {}],
  ])('%s', async (source, expected, options) => {
    const facts = await readCode(source);
    expect([summary(facts), facts.starts[0]?.options]).toEqual([expected, options]);
  });

  it('reads the filters of a chain in the order in which they run', async () => {
    const { filters, doubts } =
      await readCode(`b.Logging.SetMinimumLevel(LogLevel.Debug).AddFilter("Shop", LogLevel.Error)
      .AddFilter<Log4NetProvider>(null, LogLevel.Trace).AddFilter<ConsoleLoggerProvider>("A", LogLevel.None); appender.AddFilter(f);`);
    expect(doubts).toEqual([]);
    expect(filters).toMatchObject([
      { kind: 'minimum', level: 'Debug' },
      { kind: 'rule', category: 'Shop', level: 'Error' },
      { kind: 'rule', level: 'Trace', forProvider: true },
    ]);
  });

  it.each([
    'b.Logging.AddFilter((c, l) => l > 0);',
    'if (a) b.SetMinimumLevel(LogLevel.Trace);',
    'b.SetMinimumLevel(Read());',
  ])('cannot tell what %s lets through', async (source) =>
    expect(await readCode(source)).toMatchObject({ filters: [], doubts: [{ about: 'filters' }] }),
  );
});
