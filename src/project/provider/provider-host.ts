import { LOG_LEVELS, type Provider, type ProviderRule } from '../../config/provider';
import { equalsIgnoreCase } from '../../dotnet/parsing';
import type { ProjectFacts } from '../model';
import type { EnvironmentRules, ProviderFacts } from './model';
import { providerHas } from './versions';

type Project = Pick<ProjectFacts, 'provider' | 'kind' | 'packages' | 'starts' | 'filters' | 'loggers' | 'doubts'>;

/** The environments that have an appsettings.NAME.json. */
export function providerEnvironmentsOf({ provider }: Project): string[] {
  return provider?.environments.flatMap(({ name }) => name ?? []) ?? [];
}

/** An application that is told no environment runs in Production. Release names a build, and so tells it none. */
function settingsFor({ environments }: ProviderFacts, name = 'Production'): EnvironmentRules | undefined {
  const named = (wanted: string): EnvironmentRules | undefined =>
    environments.find((one) => one.name !== undefined && equalsIgnoreCase(one.name, wanted));
  return named(name) ?? (equalsIgnoreCase(name, 'Release') ? named('Production') : undefined) ?? environments[0];
}

/** SetMinimumLevel counts only where no rule matches, so it acts as a default that comes before all others. */
function withCodeRules({ filters = [] }: Project, ofSettings: ProviderRule[]): ProviderRule[] {
  const ofKind = (wanted: 'minimum' | 'rule'): ProviderRule[] =>
    filters.flatMap(({ kind, category, level: name, forProvider, origin: { file, line } }) => {
      const level = LOG_LEVELS.find((one) => one === name);
      return level && kind === wanted ? { category, level, forProvider, origin: { file, line } } : [];
    });
  return [...ofKind('minimum'), ...ofSettings, ...ofKind('rule')];
}

const optionsOf = ({ starts }: Project): Record<string, string> =>
  starts.find(({ kind }) => kind === 'provider')?.options ?? {};

function levelsOf(project: Project, version: string | undefined): Provider['levels'] {
  const isOverridden = equalsIgnoreCase(optionsOf(project).OverrideCriticalLevelWith ?? '', 'Critical');
  return {
    ...(!providerHas(version, 'keepsTrace') && { Trace: 'DEBUG' }),
    ...(isOverridden && providerHas(version, 'overridesCritical') && { Critical: 'CRITICAL' }),
  };
}

/** NHibernate asks log4net for its loggers, and not the host. */
const isDirect = ({ through, name }: Project['loggers'][number]): boolean =>
  through === 'log4net' || (through === 'package' && /^NHibernate\b/.test(name));

const namesAbove = (name: string): string[] => [...name.matchAll(/\./g)].map(({ index }) => name.slice(0, index));

/** The loggers that the code gets from log4net alone, and the namespaces that hold no other kind. */
function directLoggersOf({ loggers }: Project): string[] {
  const namesOf = (some: Project['loggers']): Set<string> =>
    new Set(some.flatMap(({ name }) => [name, ...namesAbove(name)]));
  const others = loggers.filter((logger) => !isDirect(logger));
  const hosted = new Set(others.map(({ name }) => name));
  const aboveHosted = namesOf(others);
  const own = new Set(loggers.filter(isDirect).map(({ name }) => name));
  return [...namesOf(loggers.filter(isDirect))].filter((name) => !(own.has(name) ? hosted : aboveHosted).has(name));
}

function* doubtsOf(project: Project): Iterable<string> {
  for (const { about, reason, origin } of project.doubts)
    if (about === 'filters') yield `${reason} See ${origin.file}, line ${origin.line}.`;
  const hasHost = project.packages.some(({ value }) =>
    /^Microsoft\.Extensions\.Hosting($|\.(?!Abs))/i.test(value.name),
  );
  if (project.kind !== 'aspnet-core' && !hasHost)
    yield 'This application may have no host that reads appsettings.json. The studio takes it that it has one.';
  const options = optionsOf(project);
  if ('?' in options || options.OverrideCriticalLevelWith === '?')
    yield 'The options of AddLog4Net are computed, and may change the level that an event arrives as.';
  for (const option of ['LogLevelTranslator', 'LoggingEventFactory', 'PropertyOverrides'])
    if (option in options) yield `AddLog4Net is given ${option}, which the studio does not follow.`;
}

/** The value of `host.provider` for an application in an environment. It is undefined without AddLog4Net. */
export function providerHostOf(project: Project, environment?: string): Provider | undefined {
  const { provider } = project;
  const settings = provider && settingsFor(provider, environment);
  if (!settings) return undefined;
  return {
    rules: withCodeRules(project, settings.rules),
    levels: levelsOf(project, provider.version),
    direct: directLoggersOf(project),
    doubts: [...settings.doubts, ...doubtsOf(project)],
  };
}
