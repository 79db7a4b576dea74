import { isOlder, NOT_ON_NUGET, type Release } from '../../catalog/releases';
import { sameName } from '../files/paths';
import type { Doubt, Fact } from '../model';
import { chooseRelease, type Choice } from '../nuget-versions';
import { PROVIDER_PACKAGE, releaseOfProvider } from '../provider/versions';
import type { Dependency } from './packages';

export interface Resolved {
  log4net?: Fact<Release>;
  doubts: Doubt[];
}

/** These have log4net in their names, and do without it. */
const IMITATIONS = /^(Serilog\.Formatting\.|NLog\.)|analyzer/i;

/** Whether a package is log4net, or depends on it. */
export const bringsLog4net = ({ name }: Dependency): boolean => /log4net/i.test(name) && !IMITATIONS.test(name);

function choiceOf({ name, version }: Dependency): Choice {
  if (!version) return { doubt: 'has no version that can be read' };
  if (sameName(name, 'log4net')) return version === NOT_ON_NUGET ? { release: version } : chooseRelease(version);
  return sameName(name, PROVIDER_PACKAGE)
    ? releaseOfProvider(version)
    : { doubt: 'brings a release of log4net that is not known' };
}

function resolve(dependency: Dependency): Resolved {
  const { name, version, origin, isConditional } = dependency;
  const choice = choiceOf(dependency);
  const doubt = choice.doubt ?? (isConditional ? 'depends on a condition' : undefined);
  return {
    log4net: choice.release && { value: choice.release, origin },
    doubts: doubt
      ? [{ about: 'release', reason: `The reference to ${[name, version].join(' ').trim()} ${doubt}.`, origin }]
      : [],
  };
}

/** As in NuGet, a project's own reference wins. Without one, the highest release that anything brings does. */
export function resolveRelease(dependencies: readonly Dependency[], ofReferences: readonly Resolved[]): Resolved {
  const direct = dependencies.filter(({ name }) => sameName(name, 'log4net'));
  const own = direct.find(({ version }) => version !== undefined);
  if (own) return resolve(own);
  const brought = [...dependencies.filter(bringsLog4net).map(resolve), ...ofReferences];
  let log4net: Fact<Release> | undefined;
  for (const each of brought)
    if (each.log4net && (!log4net || isOlder(log4net.value, each.log4net.value))) log4net = each.log4net;
  return { log4net, doubts: [...new Set(brought.flatMap(({ doubts }) => doubts))] };
}
