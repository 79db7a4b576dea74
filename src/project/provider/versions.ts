import type { Version } from '../../catalog/releases';
import { compareVersions, VERSION_NUMBER, type Choice } from '../nuget-versions';

export const PROVIDER_PACKAGE = 'Microsoft.Extensions.Logging.Log4Net.AspNetCore';

/** The newest version that was recorded. */
export const RECORDED_PROVIDER = '3.1.0';

/** The version with which each behaviour came, by the provider's history. The recordings are of 3.0.3 and 3.1.0. */
const SINCE = {
  /** Trace arrives as TRACE. Before, it arrived as DEBUG. */
  keepsTrace: '2.2.5',
  /** OverrideCriticalLevelWith has an effect. Before, the option never reached the loggers. */
  overridesCritical: '3.1.1',
} as const;

/** A version that is not known, and the part of one that floats, count as the newest. */
export function providerHas(version: string | undefined, behaviour: keyof typeof SINCE): boolean {
  const lowest = /\d[\d.*]*/.exec(version ?? '')?.[0] ?? '*';
  return compareVersions(lowest.replace('*', '999'), SINCE[behaviour]) >= 0;
}

/** The release of log4net that the provider depends on, from each of its own versions on. Its project file says so. */
const PROVIDER_BRINGS: readonly (readonly [string, Version])[] = [
  ['1.0.0', '2.0.8'],
  ['3.1.2', '2.0.10'],
  ['3.1.5', '2.0.11'],
  ['5.0.0', '2.0.12'],
  ['6.0.0', '2.0.13'],
  ['7.0.0', '2.0.15'],
  ['8.0.1', '3.3.0'],
];

const NEWEST_PROVIDER = '10.0.0';

/** The release that a version of the ASP.NET Core provider brings. */
export function releaseOfProvider(written: string): Choice {
  const version = new RegExp(String.raw`^\[?\s*(${VERSION_NUMBER})`).exec(written)?.[1];
  const release = version && PROVIDER_BRINGS.findLast(([since]) => compareVersions(since, version) <= 0)?.[1];
  if (!version || !release) return { doubt: 'does not say which release of log4net it brings' };
  const isSure = !written.includes('*') && compareVersions(version, NEWEST_PROVIDER) <= 0;
  return isSure ? { release } : { release, doubt: `may bring a newer release of log4net than ${release}` };
}
