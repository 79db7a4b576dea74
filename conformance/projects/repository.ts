// A repository of small projects, each with one rule of MSBuild or NuGet. record.ts builds it.

const sdk = (items: string, properties = '', name = 'Microsoft.NET.Sdk'): string =>
  `<Project Sdk="${name}"><PropertyGroup><TargetFramework>net10.0</TargetFramework>${properties}</PropertyGroup><ItemGroup>${items}</ItemGroup></Project>`;
const props = (content: string): string => `<Project>${content}</Project>`;
const log4net = (version: string): string => `<PackageReference Include="log4net" Version="${version}" />`;
const provider = (version: string): string =>
  `<PackageReference Include="Microsoft.Extensions.Logging.Log4Net.AspNetCore" Version="${version}" />`;
const uses = (name: string, more = ''): string => `<ProjectReference Include="..\\${name}\\${name}.csproj" ${more} />`;

const COPY = 'CopyToOutputDirectory="PreserveNewest"';
const LIBRARY = '<OutputType>Library</OutputType>';
const SETTINGS = ['log4net.config', 'log4net.xml', 'Config/inner.config', 'settings.json', 'wwwroot/site.config'];

/** For each project, its project file and then the other files in its folder. */
const PROJECTS: Record<string, [string, ...string[]]> = {
  Plain: [sdk(''), ...SETTINGS, 'A.cs', 'Deep/B.cs', '.hidden/C.cs'],
  Web: [sdk('', LIBRARY, 'Microsoft.NET.Sdk.Web'), ...SETTINGS],
  Worker: [sdk('', LIBRARY, 'Microsoft.NET.Sdk.Worker'), ...SETTINGS],
  Razor: [sdk('', '', 'Microsoft.NET.Sdk.Razor'), ...SETTINGS],
  WebChanged: [
    sdk(
      `<None Update="log4net.config" CopyToOutputDirectory="Never" /><Content Update="settings.json" CopyToOutputDirectory="Never" /><Content Remove="Config\\**" /><None Update="log4net.xml" ${COPY} />`,
      LIBRARY,
      'Microsoft.NET.Sdk.Web',
    ),
    ...SETTINGS,
  ],
  WebExcluded: [
    sdk(
      '',
      `${LIBRARY}<ExcludeConfigFilesFromBuildOutput>true</ExcludeConfigFilesFromBuildOutput>`,
      'Microsoft.NET.Sdk.Web',
    ),
    ...SETTINGS,
  ],
  UpdateOfNothing: [
    sdk(
      `<Content Update="log4net.config" ${COPY} /><None Remove="log4net.xml" /><None Update="log4net.xml" ${COPY} />`,
    ),
    ...SETTINGS,
  ],
  Globs: [
    sdk(`<None Update="**\\*.config" ${COPY} /><Content Include="*.*" Exclude="*.config;*.csproj;*.json" ${COPY} />`),
    ...SETTINGS,
  ],
  Renamed: [
    sdk(
      `<None Update="log4net.xml" TargetPath="a\\b.config" ${COPY} /><None Update="Config\\*.config" Link="%(Filename)%(Extension)" ${COPY} /><EmbeddedResource Include="log4net.config" /><EmbeddedResource Include="settings.json" ${COPY} />`,
    ),
    ...SETTINGS,
  ],
  Linked: [
    sdk(
      `<None Include="..\\Plain\\log4net.config" ${COPY} /><None Include="..\\Plain\\log4net.xml" Link="x\\y.xml" ${COPY} /><Content Include="..\\Plain\\**\\inner.config" LinkBase="Base" ${COPY} /><Compile Include="../Plain/A.cs" /><Compile Remove="Old\\**" />`,
    ),
    'Old/D.cs',
    'E.cs',
  ],
  Conditions: [
    sdk(
      `<None Update="log4net.config" Condition="'$(Mode)' == 'ON' and Exists('log4net.xml')" ${COPY} /><None Update="settings.json" Condition="!$(TargetFramework.StartsWith('net10')) or '$(Mode)' == ''" ${COPY} />`,
      '<Mode>on</Mode>',
    ),
    ...SETTINGS,
  ],
  Carrier: [sdk(`${log4net('2.0.12')}<None Update="log4net.config" ${COPY} />`), 'log4net.config'],
  Middle: [sdk(uses('Carrier'))],
  Top: [sdk(uses('Middle'))],
  NotPrivate: [sdk(uses('Carrier', 'Private="false"'))],
  Newer: [sdk(log4net('2.0.17'))],
  Highest: [sdk(uses('Carrier') + uses('Newer'))],
  DirectFirst: [sdk(uses('Newer') + log4net('2.0.13'))],
  Range: [sdk(log4net('[2.0.10,3.0)'))],
  OpenRange: [sdk(log4net('(2.0.12,)'))],
  Floating: [sdk(log4net('2.0.*'))],
  Provider3: [sdk(provider('3.1.0'))],
  Provider6: [sdk(provider('6.1.0') + uses('Carrier'))],
  'Central/Listed': [sdk('<PackageReference Include="Log4Net" />'), 'log4net.config'],
  'Central/Overridden': [sdk('<PackageReference Include="log4net" VersionOverride="2.0.17" />')],
  'Central/Pinned': [
    sdk(
      '<ProjectReference Include="../../Carrier/Carrier.csproj" />',
      '<CentralPackageTransitivePinningEnabled>true</CentralPackageTransitivePinningEnabled>',
    ),
  ],
  Importing: [
    sdk('<PackageReference Include="log4net"><Version>$(Logging)</Version></PackageReference>').replace(
      '</Project>',
      '<Import Project="..\\Shared\\Shared.projitems" /></Project>',
    ),
  ],
  Classic: [
    `<Project ToolsVersion="15.0" xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
      <PropertyGroup><OutputType>Library</OutputType><OutputPath>bin\\Debug\\</OutputPath><TargetFrameworkVersion>v4.7.2</TargetFrameworkVersion></PropertyGroup>
      <ItemGroup>
        <Compile Include="F.cs" /><None Include="log4net.xml" /><Content Include="log4net.config" />
        <None Include="Config\\inner.config"><CopyToOutputDirectory>Always</CopyToOutputDirectory></None>
        <None Include="..\\Plain\\**\\site.config"><CopyToOutputDirectory>Always</CopyToOutputDirectory></None>
      </ItemGroup>
      <Import Project="$(MSBuildToolsPath)\\Microsoft.CSharp.targets" />
    </Project>`,
    ...SETTINGS,
    'F.cs',
    'Unlisted.cs',
  ],
};

/** Each file names itself, so that its copy tells where it came from. */
export const markOf = (path: string): string => `// from ${path}`;

export const REPOSITORY: Record<string, string> = {
  ...Object.fromEntries(
    Object.entries(PROJECTS).flatMap(([folder, [project, ...others]]) => [
      [`${folder}/${folder.replace(/.*\//, '')}.csproj`, project],
      ...others.map((name) => [`${folder}/${name}`, markOf(`${folder}/${name}`)] as const),
    ]),
  ),
  'Central/Directory.Build.props': props('<PropertyGroup><Logging>3.1.0</Logging></PropertyGroup>'),
  'Central/Directory.Build.targets': props(`<ItemGroup><None Update="log4net.config" ${COPY} /></ItemGroup>`),
  'Central/Directory.Packages.props': props(
    '<PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup><ItemGroup><PackageVersion Include="log4net" Version="$(Logging)" /></ItemGroup>',
  ),
  'Shared/Shared.projitems': props(
    `<PropertyGroup><Logging>2.0.10</Logging></PropertyGroup><ItemGroup><Compile Include="$(MSBuildThisFileDirectory)G.cs" /><None Include="$(MSBuildThisFileDirectory)Config\\shared.config" ${COPY} /></ItemGroup>`,
  ),
  'Shared/G.cs': markOf('Shared/G.cs'),
  'Shared/Config/shared.config': markOf('Shared/Config/shared.config'),
};

/** What a build made of one project. */
export interface Built {
  log4net?: string;
  sources: string[];
  /** The file in the repository for each path in the output folder. */
  output: Record<string, string>;
}
