import { compareVersions } from '../msbuild/versions';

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
