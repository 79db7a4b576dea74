import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { factsOfPackages } from './packages';
import { readCode, readProjects } from './testing/read-code';

describe('loggers', () => {
  it('are named as the real libraries name them', async () => {
    const recorded = readFileSync('conformance/csharp/names.txt', 'utf8').trim().split(/\r?\n/);
    const shortened = recorded.map((line) => line.replace(/\[\[.*/, '[[…]]').replace(/\+<.*/, '+<…>'));
    const { loggers, doubts } = await readCode(readFileSync('conformance/csharp/Names.cs', 'utf8'));
    expect(new Set(loggers.map(({ through, name }) => `${through} ${name}`))).toEqual(new Set(shortened));
    expect(doubts).toEqual([]);
  });

  const others = `namespace Shop.Common;
    public static partial class Names { public const string Root = "Shop", Audit = Root + ".Audit"; }
    public static class Logs {
      public static ILog For<T>() => For(typeof(T));
      public static ILog For(Type type) => log4net.LogManager.GetLogger(type);
      public static ILog For(string name) => log4net.LogManager.GetLogger("App." + name);
      public static ILog Log(this object it) => For(it.GetType());
    }
    public class Named(string name) { ILog log = log4net.LogManager.GetLogger(name); }`;

  it.each([
    ['ILog a = LogManager.GetLogger(Names.Audit), b = LogManager.GetLogger("repository", "B");', 'B Shop.Audit'],
    ['ILog a = LogManager.GetLogger(MethodBase.GetCurrentMethod()?.DeclaringType ?? typeof(Api));', 'Shop.Api'],
    ['ILog a => LogManager.GetLogger(Assembly.GetEntryAssembly(), this.GetType().FullName);', 'Shop.Api'],
    ['ILog a = Logs.For<Api>(), b = Logs.For("B");', 'App.B Shop.Api'],
    ['void M() { this.Log().Info("x"); }', 'Shop.Api'],
    ['ILog a = Logs.For(Read());', '?'],
    ['void M() { var s = "LogManager.GetLogger(typeof(Api))"; LogManager.GetLogger("A").Info(s); }', 'A'],
    ['static void M<T>() { LogManager.GetLogger(typeof(T)); } void N() => M<Api>();', 'Shop.Api'],
    ['Func<Type, ILog> a = Logs.For;', '?'],
    ['ILog a = LogManager.GetLogger(typeof(OfAPackage));', '?'],
    ['object a = NLog.LogManager.GetLogger("A"); string b = "ILogger<Api>"; // LogManager.GetLogger("C")\n', ''],
    ['class Job(ILogger<Job>? log) { }', 'Shop.Api.Job'],
    ['abstract class Base<T> { ILogger<T> log; } class Page : Base<Page> { }', 'Shop.Api.Page'],
    [
      'public static bool operator ==(Api a, Api b) { return true; } int[] P { get; } = { 1 }; ILog a = Logs.For("A");',
      'App.A',
    ],
  ])('%s', async (members, expected) => {
    const source = `using log4net; using Shop.Common; namespace Shop; class Api { object n = new Named("N"); ${members} }`;
    const { loggers, doubts } = await readCode(source, others);
    const names = loggers.map(({ name }) => name).sort();
    expect(names).toContain('N');
    expect([...names.filter((name) => name !== 'N'), ...(doubts.length > 0 ? ['?'] : [])].join(' ')).toBe(expected);
  });

  it("leaves NLog's LogManager alone, and lists the types", async () => {
    const facts = await readCode(
      'using NLog; namespace A.B { record C<T> { enum D { E } object l = LogManager.GetLogger("x"); } }',
    );
    expect(facts).toMatchObject({ loggers: [], doubts: [], types: ['A.B.C`1', 'A.B.C`1+D'] });
  });

  it('come from packages too', () => {
    const origin = { file: 'App.csproj', line: 1, column: 1 };
    const of = (...names: string[]) => factsOfPackages(names.map((name) => ({ value: { name }, origin })));
    expect(of('log4net', 'nhibernate')).toMatchObject({
      loggers: [{ name: 'NHibernate' }, { name: 'NHibernate.SQL' }],
      doubts: [],
    });
    expect(of('Microsoft.Extensions.Logging.Log4Net.AspNetCore', 'log4net.Ext.Json').doubts).toEqual([]);
    expect(of('Common.Logging.Log4Net208').doubts).toMatchObject([{ about: 'start' }, { about: 'loggers' }]);
  });
});

describe('files', () => {
  it('are read in UTF-16, and named when they are broken or huge', async () => {
    const files = {
      'wide.cs': Buffer.from('\ufefflog4net.LogManager.GetLogger("Größe");', 'utf16le'),
      'open.cs': 'class A { void B() {',
      'huge.cs': ' '.repeat(5 * 2 ** 20),
    };
    const { code, passedOver } = await readProjects(files, [
      { path: 'App', sources: Object.keys(files), references: [] },
    ]);
    expect(passedOver.map(({ file }) => file)).toEqual(['open.cs', 'huge.cs']);
    expect(code.get('App')?.loggers).toMatchObject([{ name: 'Größe' }]);
    expect(code.get('App')?.doubts.map(({ about }) => about)).toEqual(['start', 'loggers', 'start', 'loggers']);
  });

  it('can be cut off anywhere', async () => {
    const source = readFileSync('conformance/csharp/Names.cs', 'utf8');
    const cuts = Array.from({ length: 60 }, (_, index) => source.slice(0, index * 47));
    const { doubts } = await readCode(
      ...cuts,
      'class A : B { } class B : A { object l = LogManager.GetLogger(GetType()); }',
    );
    expect(doubts.some(({ reason }) => reason.includes('passed over'))).toBe(true);
  });
});
