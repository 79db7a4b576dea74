import type { Provider, ProviderRule } from '../../config/provider';
import { isApplication, type ProjectFacts } from '../../project/model';
import { providerEnvironmentsOf, providerHostOf } from '../../project/provider/provider-host';
import { PROVIDER_PACKAGE, RECORDED_PROVIDER } from '../../project/provider/versions';
import type { FileTexts, Surroundings } from '../../project/surroundings';
import { COPIED_CONFIG_XML, projectXml } from '../framework/example-configs';

/** An application that logs through AddLog4Net, and whose filter rules are all known. */
export interface Hosted {
  project: ProjectFacts;
  /** What stands before log4net when no environment is named. */
  usual: Provider;
  /** The same for each environment. */
  all: Provider[];
}

/** It is undefined when anything casts doubt on the rules, or when another application reads the config too. */
export function hostedIn({ project, otherProjects, config }: Surroundings): Hosted | undefined {
  const usual = project && providerHostOf(project);
  if (!usual || !project.configs.includes(config) || otherProjects.some(isApplication)) return undefined;
  // The empty name stands for every environment that has no file of its own.
  const all = ['', ...providerEnvironmentsOf(project)].flatMap((name) => providerHostOf(project, name) ?? []);
  return all.some(({ doubts }) => doubts?.length) ? undefined : { project, usual, all };
}

export function describeRule(rule: ProviderRule | undefined): string {
  if (!rule?.origin) return 'appsettings.json has no rule for it, so the minimum is Information';
  return `${rule.category ?? 'Default'} is ${rule.level} in ${rule.origin.file}, line ${rule.origin.line}`;
}

/** The files of an ASP.NET Core application with one class, for the rules' examples. */
export function hostedExample(levels = '"Default": "Information"'): FileTexts {
  const reference = `<PackageReference Include="${PROVIDER_PACKAGE}" Version="${RECORDED_PROVIDER}" />`;
  return {
    'Shop.csproj': projectXml('Microsoft.NET.Sdk.Web', reference, COPIED_CONFIG_XML),
    'Program.cs': [
      'var builder = WebApplication.CreateBuilder(args);',
      'builder.Logging.AddLog4Net();',
      'builder.Build().Run();',
    ].join('\n'),
    'Orders.cs': 'namespace Shop;\n\npublic class Orders(ILogger<Orders> log) { }',
    'appsettings.json': `{ "Logging": { "LogLevel": { ${levels} } } }`,
  };
}
