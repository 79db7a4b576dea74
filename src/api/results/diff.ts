import { DEFAULT_RELEASE, runtimesOf, type HostSettings, type LoadedConfig } from '../..';

type Loader<Config> = (host: HostSettings) => Config;

/** Loads the two sides of a comparison on one host, of which only `newHost` differs on the new side. */
export function loadSides<Config extends LoadedConfig>(
  loadBefore: Loader<Config>,
  loadAfter: Loader<Config>,
  host: HostSettings,
  newHost: HostSettings = {},
): [before: Config, after: Config] {
  // Unless a runtime is given, both sides run on one that the new release has.
  const [only, another] = runtimesOf(newHost.log4net ?? DEFAULT_RELEASE);
  const before = loadBefore({ ...(!another && { runtime: only }), ...host });
  // A runtime guessed anew from the other file would bring changes that the file did not make.
  return [before, loadAfter({ ...host, runtime: before.host.runtime, ...newHost })];
}
