import type { Runtime } from '../../catalog/releases';
import { fileNameOf } from '../../text/describe-place';
import { folderOf, resolvePath, sameName, stemOf } from '../files/paths';
import { doubtsAboutAll, startOf, type Doubt, type Fact, type ProjectFile, type StartCall } from '../model';
import type { Evaluation } from './evaluate';
import { Items } from './items';
import { copiesOf, outputDoubts, targetPathOf } from './output';
import { dependenciesOf, pinnedLog4net, type Dependency } from './packages';
import { isKnown } from './properties';

export interface ProjectReference extends Fact<string> {
  /** The project is only built first, and its assembly is not used. */
  isBuildOnly: boolean;
  copiesFiles: boolean;
}

/** What one project file says by itself, before the projects that it refers to are added. */
export interface OwnProject extends Omit<ProjectFile, 'usesLog4net' | 'log4net' | 'packages' | 'references'> {
  dependencies: Dependency[];
  pinned?: Dependency;
  references: ProjectReference[];
}

const WEB_PROJECT_TYPE = /349c5851-65df-11da-9384-00065b846f21/i;
const TEST_RUNNER = /^(Microsoft\.NET\.Test\.Sdk|xunit\.v3|MSTest|TUnit|NUnitLite)$/i;
const TEST_PACKAGE =
  /^(Microsoft\.NET\.Test\.Sdk|xunit(\.core|\.v3)?|nunit(\.framework)?|MSTest(\..*)?|TUnit|.*UnitTestFramework)$/i;

function kindOf({ properties, sdks, imports }: Evaluation, dependencies: Dependency[]): ProjectFile['kind'] {
  const type = properties.get('OutputType');
  const isWeb =
    imports.some((name) => /WebApplication\.targets$/i.test(name)) || sdks.includes('msbuild.sdk.systemweb');
  if (isWeb || WEB_PROJECT_TYPE.test(properties.get('ProjectTypeGuids'))) return 'aspnet';
  const isTest = properties.is('IsTestProject', 'true') || sdks.includes('mstest.sdk');
  const isProgram = /^(win)?exe$/i.test(type);
  // A program may hold some tests of its own. Only the newer test runners make a test project a program.
  const tests = isProgram ? TEST_RUNNER : TEST_PACKAGE;
  if (isTest || dependencies.some(({ name }) => tests.test(name))) return 'test';
  if (sdks.includes('microsoft.net.sdk.web') && (isProgram || !type)) return 'aspnet-core';
  if (isProgram || (!type && sdks.includes('microsoft.net.sdk.worker'))) return 'executable';
  const holds = (name: string): boolean => properties.files.find(folderOf(properties.project) + name) !== undefined;
  return sdks.length === 0 && holds('web.config') && holds('global.asax') ? 'aspnet' : 'library';
}

function runtimeOf({ path, properties, sdks }: Evaluation): Fact<Runtime> | undefined {
  const target = properties.fact('TargetFramework');
  if (target && /^net[1-4]\.?\d/i.test(target.value) && !/^net\d\d\./i.test(target.value))
    return { ...target, value: 'netfx' };
  if (target) return /^net(coreapp)?\d/i.test(target.value) ? { ...target, value: 'net' } : undefined;
  const version = properties.fact('TargetFrameworkVersion');
  const isOther =
    /^Profile\d/i.test(properties.get('TargetFrameworkProfile')) ||
    /^(?!\.NETFramework)./i.test(properties.get('TargetFrameworkIdentifier'));
  if (isOther || (sdks.length > 0 && !version)) return undefined;
  return { value: 'netfx', origin: version?.origin ?? startOf(path) };
}

function applicationConfigOf(project: Evaluation, items: Items, kind: ProjectFile['kind']): string | undefined {
  const { files } = project.properties;
  const folder = folderOf(project.path);
  if (kind === 'aspnet') return files.find(`${folder}Web.config`);
  const listed = [...items.of('none'), ...items.of('content')].find(
    (item) => /\.config$/i.test(item.id) && sameName(targetPathOf(project, item), 'App.config'),
  );
  const named = project.properties.get('AppConfig');
  return (
    (named ? files.find(resolvePath(folder, named)) : undefined) ?? files.find(listed?.id ?? `${folder}App.config`)
  );
}

/** An SDK writes an `AssemblyAttribute` item into the assembly, as if it stood in the code. */
function attributesOf(items: Items): StartCall[] {
  return items
    .of('assemblyattribute')
    .filter(({ id }) => /^log4net\.Config\.XmlConfigurator(Attribute)?$/.test(id))
    .map(({ metadata: { configfile, configfileextension, watch }, origin }) => ({
      kind: 'attribute',
      origin,
      ...(configfile &&
        (isKnown(configfile) ? { file: { path: configfile, from: 'base-directory' } } : { isComputed: true })),
      ...(configfileextension && { extension: configfileextension }),
      ...(watch && { watch: sameName(watch, 'true') }),
    }));
}

/** The reasons why the project may have code that is not read. */
function codeDoubts({ path, properties }: Evaluation, items: Items, dependencies: Dependency[]): Doubt[] {
  const unread = /\.csproj$/i.test(path)
    ? items
        .of('compile')
        .filter(({ id }) => !properties.files.find(id))
        .slice(0, 1)
        .map(({ id, origin }) => ({
          reason: `${isKnown(id) ? fileNameOf(id) : 'A source file'} is compiled, but is not in the folder.`,
          origin,
        }))
    : [{ reason: `The code of ${fileNameOf(path)} is not C#.`, origin: startOf(path) }];
  const loose = dependencies
    .filter(
      ({ name, isLoose }) =>
        isLoose && !/^(System|Microsoft|Newtonsoft|Interop|Presentation\w+|WindowsBase)\b/i.test(name),
    )
    .slice(0, 1)
    .map(({ name, origin }) => ({ reason: `The code of ${name}.dll is not in the folder.`, origin }));
  return [...unread, ...loose].flatMap(({ reason, origin }) =>
    doubtsAboutAll(reason, origin).filter(({ about }) => about !== 'config'),
  );
}

export async function readProject(project: Evaluation): Promise<OwnProject> {
  const { path, properties, sdks } = project;
  const items = new Items(project);
  const dependencies = await dependenciesOf(project, items);
  const kind = kindOf(project, dependencies);
  const language = /\.csproj$/i.test(path) ? 'csharp' : 'other';
  const filesOf = (type: string): string[] => [
    ...new Set(items.of(type).flatMap(({ id }) => properties.files.find(id) ?? [])),
  ];
  const copied = copiesOf(project, items);
  const assemblyName = properties.get('AssemblyName');
  const foreignSdk = sdks.find((sdk) => !/^(microsoft\.|mstest\.sdk|msbuild\.sdk\.)/.test(sdk));
  return {
    path,
    language,
    kind,
    assemblyName: assemblyName && isKnown(assemblyName) ? assemblyName : stemOf(path),
    runtime: runtimeOf(project),
    dependencies,
    pinned: pinnedLog4net(project, items),
    references: items.of('projectreference').map(({ id, metadata, origin }) => ({
      value: properties.files.find(id) ?? id,
      origin,
      isBuildOnly: sameName(metadata.referenceoutputassembly ?? '', 'false'),
      copiesFiles: !sameName(metadata.private ?? '', 'false'),
    })),
    sources: language === 'csharp' ? filesOf('compile').filter((file) => /\.cs$/i.test(file)) : [],
    applicationConfig: applicationConfigOf(project, items, kind),
    copied,
    embedded: filesOf('embeddedresource'),
    starts: attributesOf(items),
    doubts: [
      ...project.doubts,
      ...(foreignSdk ? doubtsAboutAll(`The SDK ${foreignSdk} may add files.`, startOf(path)) : []),
      ...codeDoubts(project, items, dependencies),
      ...outputDoubts(project, copied),
    ],
  };
}
