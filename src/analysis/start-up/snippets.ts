import { versionOf } from '../../catalog/releases';
import { SECTION_HANDLER } from '../../editing/section';
import { PROVIDER_PACKAGE, RECORDED_PROVIDER } from '../../project/provider/versions';
import { needsRepository } from './assembly';
import type { StartUpFacts } from './facts';
import type { Snippet } from './model';
import { FILE_KEY, WATCH_KEY } from './reads';

const hex = (character: string, digits: number): string =>
  character.charCodeAt(0).toString(16).toUpperCase().padStart(digits, '0');

export function csharpString(text: string): string {
  const quoted = text.replace(/["\\]/g, '\\$&');
  return `"${quoted.replace(/[\p{Cc}\p{Cs}\u2028\u2029]/gu, (character) => `\\u${hex(character, 4)}`)}"`;
}

const ENTITIES = new Map(Object.entries({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }));

export function xmlString(text: string): string {
  return `"${text.replace(/[&<>"\t\r\n]/g, (character) => ENTITIES.get(character) ?? `&#x${hex(character, 1)};`)}"`;
}

/** Quotes a file name for a project file, escaping what MSBuild would take for wildcards, lists and properties. */
const itemName = (name: string): string =>
  xmlString(name.replace(/[%$@';?*]/g, (character) => `%${hex(character, 2)}`));

function attributeSnippet({ setup, file, host }: StartUpFacts): Snippet {
  const properties = [
    file && `ConfigFile = ${csharpString(file)}`,
    setup.extension && `ConfigFileExtension = ${csharpString(setup.extension)}`,
    setup.watch && 'Watch = true',
  ].filter(Boolean);
  return {
    id: 'attribute',
    title: `${host.runtime === 'netfx' ? 'Properties/' : ''}AssemblyInfo.cs`,
    text: `[assembly: log4net.Config.XmlConfigurator${properties.length > 0 ? `(${properties.join(', ')})` : ''}]`,
  };
}

function startUpCall({ setup, file, host }: StartUpFacts): { usings: string[]; lines: string[] } {
  const { form, application, isRelative } = setup;
  const repository = needsRepository(host)
    ? {
        usings: ['log4net'],
        lines: ['var repository = LogManager.GetRepository(typeof(Program).Assembly);'],
        names: ['repository'],
      }
    : { usings: [], lines: [], names: [] };
  const call = (method: string, ...others: string[]): string =>
    `${method}(${[...repository.names, ...others].join(', ')});`;
  if (form === 'basic' || form === 'section')
    return {
      usings: [...repository.usings, 'log4net.Config'],
      lines: [...repository.lines, call(`${form === 'basic' ? 'Basic' : 'Xml'}Configurator.Configure`)],
    };
  if (form !== 'file' && form !== 'watch') {
    const type = application === 'aspnet' ? 'GetType()' : 'typeof(Program)';
    return { usings: ['log4net'], lines: [`LogManager.GetLogger(${type}).Info("Starting");`] };
  }
  const folder = host.runtime === 'net' ? 'AppContext.BaseDirectory' : 'AppDomain.CurrentDomain.BaseDirectory';
  const path = isRelative ? csharpString(file) : `Path.Combine(${folder}, ${csharpString(file)})`;
  return {
    usings: [...(isRelative ? [] : ['System']), 'System.IO', ...repository.usings, 'log4net.Config'],
    lines: [
      `var path = ${path};`,
      ...repository.lines,
      call(`XmlConfigurator.Configure${form === 'watch' ? 'AndWatch' : ''}`, 'new FileInfo(path)'),
    ],
  };
}

function providerSnippet({ setup, file }: StartUpFacts): Snippet {
  const lines = [
    'using Microsoft.Extensions.Logging;',
    '',
    'var builder = WebApplication.CreateBuilder(args);',
    `builder.Logging.AddLog4Net(${csharpString(file)}${setup.watch ? ', watch: true' : ''});`,
  ];
  return { id: 'code', title: 'Program.cs, at the top', text: lines.join('\n') };
}

function codeSnippet(facts: StartUpFacts): Snippet {
  if (facts.setup.form === 'provider') return providerSnippet(facts);
  const { usings, lines } = startUpCall(facts);
  const { title, body } = {
    console: { title: 'Program.cs, with the call first in Main', body: lines },
    aspnet: { title: 'Global.asax.cs, with the call first in Application_Start', body: lines },
    'aspnet-core': {
      title: 'Program.cs, at the top',
      body: [...lines, 'var builder = WebApplication.CreateBuilder(args);'],
    },
  }[facts.setup.application];
  return { id: 'code', title, text: [...usings.map((name) => `using ${name};`), '', ...body].join('\n') };
}

function configLines({ setup, file, config, isApplicationConfig, openName }: StartUpFacts): string[] {
  const declare = (type: string): string[] => [
    '<configSections>',
    `  <section name="log4net" type="${type}" />`,
    '</configSections>',
  ];
  if (setup.form === 'section') {
    if (isApplicationConfig) return config.handler === 'log4net' ? [] : declare(SECTION_HANDLER);
    return [
      ...declare(SECTION_HANDLER),
      ...(setup.isLinked ? [`<log4net configSource=${xmlString(openName)} />`] : []),
    ];
  }
  const isUndeclared = isApplicationConfig && config.refusals.some(({ kind }) => kind === 'undeclared');
  const declaration = isUndeclared ? declare('System.Configuration.IgnoreSectionHandler') : [];
  if (setup.form !== 'settings') return declaration;
  return [
    ...declaration,
    '<appSettings>',
    `  <add key="${FILE_KEY}" value=${xmlString(file)} />`,
    ...(setup.watch ? [`  <add key="${WATCH_KEY}" value="true" />`] : []),
    '</appSettings>',
  ];
}

function copyItem({ setup, host, openInProject }: StartUpFacts): string {
  const name = itemName(openInProject);
  if (setup.application === 'aspnet') return `<Content Include=${name} />`;
  // The web SDK already lists .config and .json files as Content, and an Update of None would miss them.
  const kind = setup.application === 'aspnet-core' && /\.(config|json)$/i.test(openInProject) ? 'Content' : 'None';
  return `<${kind} ${host.runtime === 'net' ? 'Update' : 'Include'}=${name} CopyToOutputDirectory="PreserveNewest" />`;
}

export function snippetsOf(facts: StartUpFacts): Snippet[] {
  const { setup, host, isApplicationConfig, configInProject } = facts;
  if (setup.form === 'none') return [];
  const isOfNoUse = needsRepository(host) && (setup.form === 'section' || setup.form === 'settings');
  const config = isOfNoUse ? '' : configLines(facts).join('\n');
  const items = [
    `<PackageReference Include="log4net" Version="${versionOf(host.log4net)}" />`,
    ...(setup.form === 'provider'
      ? [`<PackageReference Include="${PROVIDER_PACKAGE}" Version="${RECORDED_PROVIDER}" />`]
      : []),
    ...(isApplicationConfig || setup.form === 'basic' ? [] : [copyItem(facts)]),
  ];
  return [
    ...(setup.form === 'attribute' ? [attributeSnippet(facts)] : []),
    codeSnippet(facts),
    ...(config ? [{ id: 'config', title: `${configInProject}, inside <configuration>`, text: config } as const] : []),
    { id: 'project', title: 'Project file', text: `<ItemGroup>\n  ${items.join('\n  ')}\n</ItemGroup>` },
  ];
}
