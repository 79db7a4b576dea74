/**
 * The releases of log4net that the studio runs a config as, oldest first. `id` is what a scenario and `--log4net` call
 * a release, and `version` is the NuGet package that was recorded. behaviours.ts says how the releases differ.
 */
const RELEASE_LIST = [
  { id: '2', version: '2.0.12' },
  { id: '3', version: '3.6.0' },
] as const;

export type Release = (typeof RELEASE_LIST)[number]['id'];

/** Oldest first. */
export const RELEASE_IDS: readonly Release[] = RELEASE_LIST.map(({ id }) => id);

/** What a config runs as when nothing names a release. The file formats fix this, so a newer release does not change it. */
export const DEFAULT_RELEASE: Release = '3';

/** The NuGet version of each release, such as 2.0.12. */
export const NUGET_VERSIONS = Object.fromEntries(RELEASE_LIST.map(({ id, version }) => [id, version])) as Readonly<
  Record<Release, string>
>;

/** The first number of a release's version, such as "2" for 2.0.12. */
export function majorOf(release: Release): string {
  return NUGET_VERSIONS[release].replace(/\..*/, '');
}

export function isOlder(release: Release, other: Release): boolean {
  return RELEASE_IDS.indexOf(release) < RELEASE_IDS.indexOf(other);
}

/** The release to compare with unless the user chooses one: the newest, or for the newest itself, the one before it. */
export function counterpartOf(release: Release): Release {
  return RELEASE_IDS.findLast((other) => other !== release) ?? release;
}

/** `net` is .NET, and `netfx` is .NET Framework, or Mono on Linux. Each release has an assembly for either. */
export const RUNTIMES = ['net', 'netfx'] as const;

export type Runtime = (typeof RUNTIMES)[number];
