import { describe, expect, test } from 'vitest';
import { FolderFiles, MAX_FILE_BYTES } from '../files/folder-files';
import { folderWith } from '../testing/folder-with';
import { readProjects } from './read-projects';

type Contents = Record<string, string | Uint8Array>;

const sdk = (items: string, properties = '<TargetFramework>net8.0</TargetFramework>'): string =>
  `<Project Sdk="Microsoft.NET.Sdk">\n<PropertyGroup>${properties}</PropertyGroup>\n<ItemGroup>${items}</ItemGroup></Project>`;
const classic = (items: string, more = ''): string => `<Project><ItemGroup>${items}</ItemGroup>${more}</Project>`;
const log4net = (version: string): string => `<PackageReference Include="log4net" Version="${version}" />`;
const hinted = (include: string, path: string): string =>
  classic(`<Reference Include="${include}"><HintPath>${path}</HintPath></Reference>`);

async function read(project: string, others: Contents = {}) {
  const files = new FolderFiles(folderWith({ 'A/A.csproj': project, ...others }));
  const first = (await readProjects(files)).find(({ path }) => path === 'A/A.csproj');
  return { ...first, about: [...new Set(first?.doubts.map(({ about }) => about))], passedOver: files.passedOver };
}

/** The start of a version resource for 1.2.13.0. */
const DLL = new Uint8Array([0, 0, 0xbd, 4, 0xef, 0xfe, 0, 0, 1, 0, 2, 0, 1, 0, 0, 0, 13, 0, 0, 0]);

describe('the release', () => {
  test.each<[string, string, Contents, string | undefined, boolean]>([
    [
      "a DLL's version",
      classic('<Reference Include="log4net, Version=1.2.15.0, Culture=neutral" />'),
      {},
      '2.0.5',
      false,
    ],
    [
      'a hint path before the version',
      hinted('log4net, Version=2.0.9.0', '..\\packages\\log4net.2.0.10\\lib\\log4net.dll'),
      {},
      '2.0.10',
      false,
    ],
    ['the DLL itself', hinted('log4net', '..\\LIB\\log4net.dll'), { 'lib/log4net.dll': DLL }, '2.0.3', false],
    ['a DLL that is missing', hinted('log4net', 'log4net.dll'), {}, undefined, true],
    [
      'packages.config',
      classic(''),
      { 'A/packages.config': '<packages><package id="log4net" version="2.0.8" /></packages>' },
      '2.0.8',
      false,
    ],
    [
      'Paket',
      classic(''),
      { 'A/paket.references': 'log4net\n', 'paket.lock': 'NUGET\n    log4net (2.0.8)\n' },
      '2.0.8',
      false,
    ],
    ['a short version', sdk(log4net('2')), {}, '2.0.0', false],
    ['a version that still floats', sdk(log4net('3.*')), {}, '3.6.0', true],
    ['a preview', sdk(log4net('3.0.0-preview.2')), {}, '3.0.0', true],
    ['a future major version', sdk(log4net('4.0.0')), {}, undefined, true],
    ['a property that is not set', sdk(log4net('$(Missing)')), {}, undefined, true],
    ['another package', sdk('<PackageReference Include="Topshelf.Log4Net" Version="4.3.0" />'), {}, undefined, true],
    [
      'a global reference',
      sdk(''),
      { 'Directory.Packages.props': classic('<GlobalPackageReference Include="log4net" Version="3.1.0" />') },
      '3.1.0',
      false,
    ],
    [
      'the first of several targets',
      sdk(
        `<PackageReference Include="log4net" Version="3.1.0" Condition="'$(TargetFramework)' != 'net48'" />
         <PackageReference Include="log4net" Version="2.0.8" Condition="'$(TargetFramework)' == 'net48'" />`,
        '<TargetFrameworks>net48;net8.0</TargetFrameworks>',
      ),
      {},
      '2.0.8',
      false,
    ],
    [
      'props that import those above them',
      sdk(log4net('$(Logging)')),
      {
        'A/Directory.Build.props': `<Project><Import Project="$([MSBuild]::GetPathOfFileAbove('Directory.Build.props', '$(MSBuildThisFileDirectory)../'))" /></Project>`,
        'Directory.Build.props': `<Project><Choose><When Condition="'$(MSBuildProjectName)' == 'B'" /><Otherwise><PropertyGroup><Logging>2.0.15</Logging></PropertyGroup></Otherwise></Choose></Project>`,
      },
      '2.0.15',
      false,
    ],
  ])('comes from %s', async (_, project, others, release, isDoubted) => {
    const { usesLog4net, log4net, about } = await read(project, others);
    expect([usesLog4net, log4net?.value, about]).toEqual([true, release, isDoubted ? ['release'] : []]);
  });

  test('keeps its place', async () => {
    expect((await read(sdk(log4net('2.0.8')))).log4net?.origin).toEqual({ file: 'A/A.csproj', line: 3, column: 12 });
  });
});

test.each([
  ['net472', 'netfx'],
  ['net20', 'netfx'],
  ['net10.0', 'net'],
  ['net6.0-windows', 'net'],
  ['netcoreapp3.1', 'net'],
  ['netstandard2.0', undefined],
])('%s runs on %s', async (target, runtime) => {
  expect((await read(sdk('', `<TargetFramework>${target}</TargetFramework>`))).runtime?.value).toBe(runtime);
});

test.each([
  [
    '<PropertyGroup><PostBuildEvent>xcopy "$(SolutionDir)conf" "$(TargetDir)"</PostBuildEvent></PropertyGroup>',
    ['config'],
  ],
  ['<PropertyGroup><PostBuildEvent>copy a.dll $(ConfigurationName)</PostBuildEvent></PropertyGroup>', []],
  ['<Target Name="T"><Copy SourceFiles="@(Settings)" DestinationFolder="$(OutDir)" /></Target>', ['config']],
  ['<PropertyGroup><OutputPath>..\\Build</OutputPath></PropertyGroup>', ['config']],
  ['<Import Project="..\\missing.props" />', ['start', 'config', 'loggers']],
  ['<Import Project="..\\missing.props" Condition="Exists(\'..\\missing.props\')" />', []],
  ['<Import Project="$(MSBuildToolsPath)\\Microsoft.CSharp.targets" />', []],
  ['<ItemGroup><Compile Include="..\\..\\Common.cs" /></ItemGroup>', ['start', 'loggers']],
  ['<ItemGroup><ProjectReference Include="..\\B\\B.csproj" /></ItemGroup>', ['start', 'config', 'loggers']],
])('%s casts doubt on %j', async (part, about) => {
  expect((await read(classic('', part))).about).toEqual(about);
});

describe('bad project files', () => {
  const refersToB = sdk(`${log4net('2.0.8')}<ProjectReference Include="../B/B.csproj" />`);

  test.each([
    ['broken', '<Project>\n<ItemGroup></Project>', /XML cannot be read at line 2/],
    ['huge', new Uint8Array(MAX_FILE_BYTES + 1), /larger than 5 MB/],
    ['foreign', '<VisualStudioProject />', /not <Project>/],
    ['cyclic', sdk('<ProjectReference Include="../A/A.csproj" />'), /reference to A\/A.csproj leads in a circle/],
  ])('a %s one is named, and the rest is read', async (_, content, reason) => {
    const { log4net, about, passedOver } = await read(refersToB, { 'B/B.csproj': content });
    expect(passedOver.map(({ file }) => file)).toEqual(['B/B.csproj']);
    expect(passedOver[0]?.reason).toMatch(reason);
    expect(log4net?.value).toBe('2.0.8');
    expect(about).toContain('start');
  });

  test('an import of itself is named', async () => {
    const loop = '<Project><Import Project="Directory.Build.props" /></Project>';
    const { passedOver } = await read(sdk(''), { 'Directory.Build.props': loop });
    expect(passedOver.map(({ file }) => file)).toEqual(['Directory.Build.props']);
  });

  test('properties that double each other end as unknown', async () => {
    const { about } = await read(sdk(log4net('$(V)'), `<V>1</V>${'<V>$(V)$(V)</V>'.repeat(60)}`));
    expect(about).toEqual(['release']);
  });
});
