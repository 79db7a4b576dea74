import { expect, test } from 'vitest';
import type { Reading, StartCall } from '../model';
import { folderWith } from '../testing/folder-with';
import { readFolder } from './read-folder';

const CONFIG = '<log4net><root><level value="INFO" /></root></log4net>';
const LOG4NET = '<PackageReference Include="log4net" Version="2.0.17" />';
const origin = { file: 'A/Program.cs', line: 1, column: 1 };

const sdk = (items = '', type = 'Exe', name = 'Microsoft.NET.Sdk'): string =>
  `<Project Sdk="${name}"><PropertyGroup><OutputType>${type}</OutputType><TargetFramework>net48</TargetFramework></PropertyGroup><ItemGroup>${LOG4NET}${items}</ItemGroup></Project>`;
const copying = (name: string, more = ''): string =>
  sdk(`<None Update="${name}" CopyToOutputDirectory="Always" ${more} />`);
const WEB = `<Project><ItemGroup>${LOG4NET}<Compile Include="Program.cs" /></ItemGroup><Import Project="$(VSToolsPath)\\Microsoft.WebApplication.targets" /></Project>`;
const file = (path: string, from: 'base-directory' | 'working-directory' = 'base-directory'): StartCall => ({
  kind: 'file',
  origin,
  file: { path, from },
});
const section: StartCall = { kind: 'section', origin };

/** Reads a folder whose code has these starts, by project. */
async function read(contents: Record<string, string>, starts: Record<string, StartCall[]>) {
  const code = new Map(
    Object.entries(starts).map(([path, own]) => [
      path,
      { starts: own, loggers: [{ name: path, origin, through: 'log4net' as const }], doubts: [] },
    ]),
  );
  const csharp = () => Promise.resolve({ read: () => Promise.resolve({ code, passedOver: [] }) });
  return readFolder(folderWith({ 'A/Program.cs': '', ...contents }), { csharp });
}

test.each<[string, string, Record<string, string>, StartCall[], Reading['outcome'], string?]>([
  [
    'a copied file in another letter case',
    copying('log4net.config'),
    { 'A/log4net.config': CONFIG },
    [file('Log4Net.config')],
    'found',
    'A/log4net.config',
  ],
  [
    'a file that is not copied',
    sdk(),
    { 'A/log4net.config': CONFIG },
    [file('log4net.config', 'working-directory')],
    'not-copied',
    'A/log4net.config',
  ],
  [
    'a file that only Release copies',
    copying('log4net.config', `Condition="'$(Configuration)' == 'Release'"`),
    { 'A/log4net.config': CONFIG },
    [file('log4net.config')],
    'unknown',
    'A/log4net.config',
  ],
  [
    'a file in another folder',
    copying('Config/*'),
    { 'A/Config/log4net.config': CONFIG },
    [file('log4net.config')],
    'not-found',
    'A/Config/log4net.config',
  ],
  ['a file that has a template', sdk(), { 'A/log4net.config.sample': CONFIG }, [file('log4net.config')], 'unknown'],
  [
    'a path that leaves the output folder',
    sdk(),
    { 'A/log4net.config': CONFIG },
    [file('..\\..\\log4net.config')],
    'unknown',
    'A/log4net.config',
  ],
  ['a fallback', copying('b.config'), { 'A/b.config': CONFIG }, [file('a.config'), file('b.config')], 'unknown'],
  [
    'a classic web application',
    WEB,
    { 'A/log4net.config': CONFIG },
    [file('log4net.config')],
    'found',
    'A/log4net.config',
  ],
  [
    'a library',
    sdk('', 'Library'),
    { 'A/log4net.config': CONFIG },
    [file('log4net.config')],
    'unknown',
    'A/log4net.config',
  ],
  [
    'App.config by its name in the project',
    sdk(),
    { 'A/App.config': CONFIG },
    [file('App.config')],
    'not-copied',
    'A/App.config',
  ],
  [
    'an extension',
    sdk(),
    { 'A/App.config': CONFIG },
    [{ kind: 'attribute', origin, extension: 'config' }],
    'found',
    'A/App.config',
  ],
  [
    'a file that passes for the documentation of a DLL',
    sdk('<Reference Include="log4net"><HintPath>log4net.dll</HintPath></Reference>'),
    { 'A/log4net.xml': CONFIG },
    [file('log4net.xml')],
    'found',
    'A/log4net.xml',
  ],
  ['a missing section', sdk(), { 'A/App.config': '<configuration />' }, [section], 'no-section'],
  [
    'configSource',
    sdk(),
    { 'A/App.config': '<configuration><log4net configSource="l.config" /></configuration>', 'A/l.config': CONFIG },
    [section],
    'not-copied',
    'A/l.config',
  ],
  [
    'the appSetting',
    copying('l.xml'),
    {
      'A/App.config':
        '<configuration><appSettings><add key="log4net.Config" value="l.xml" /></appSettings></configuration>',
      'A/l.xml': CONFIG,
    },
    [],
    'found',
    'A/l.xml',
  ],
])('what a start finds: %s', async (_, project, others, starts, outcome, config) => {
  const { projects } = await read({ 'A/A.csproj': project, ...others }, { 'A/A.csproj': starts });
  const reading = projects[0]?.readings[0];
  expect([reading?.outcome, reading?.config]).toEqual([outcome, config]);
});

test('a project gets the starts, loggers and copied files of those that it refers to', async () => {
  const { projects } = await read(
    {
      'A/A.csproj': sdk('<ProjectReference Include="../B/B.csproj" />'),
      'B/B.csproj': sdk('<None Update="log4net.config" CopyToOutputDirectory="Always" />', 'Library'),
      'B/log4net.config': CONFIG,
    },
    { 'A/A.csproj': [], 'B/B.csproj': [file('log4net.config')] },
  );
  expect(projects[0]).toMatchObject({
    configs: ['B/log4net.config'],
    readings: [{ outcome: 'found' }],
    loggers: [{ name: 'A/A.csproj' }, { name: 'B/B.csproj' }],
  });
});

test('code that is not C# is doubted, the parser is not loaded, and built files are skipped', async () => {
  const folder = folderWith({ 'A.vbproj': sdk(), 'log4net.config': CONFIG, 'bin/Debug/log4net.config': CONFIG });
  const { projects, configs } = await readFolder(folder, { csharp: () => Promise.reject(new Error('It was loaded.')) });
  expect(configs).toEqual(['log4net.config']);
  expect(projects[0]?.doubts.map(({ about }) => about)).toEqual(['start', 'loggers']);
});
