/** The NuGet packages of log4net that were recorded, oldest first. behaviours/ says how they differ. */
export const RECORDED_VERSIONS = [
  '2.0.0',
  '2.0.3',
  '2.0.5',
  '2.0.8',
  '2.0.10',
  '2.0.12',
  '2.0.13',
  '2.0.17',
  '3.0.3',
  '3.1.0',
  '3.5.0',
  '3.6.0',
] as const;

export type RecordedVersion = (typeof RECORDED_VERSIONS)[number];

/** A NuGet version, such as 2.0.8. */
export type Version = `${number}.${number}.${number}`;

/** The file formats fix what a major version alone stands for, so a newer release does not change it. */
export const MAJOR_VERSIONS = { '2': '2.0.12', '3': '3.6.0' } as const satisfies Record<string, RecordedVersion>;

export type Major = keyof typeof MAJOR_VERSIONS;

export const MAJORS = Object.keys(MAJOR_VERSIONS) as readonly Major[];

/** What a scenario and `--log4net` call a release of log4net. */
export type Release = Major | Version;

/** What a config runs as when nothing names a release. */
export const DEFAULT_RELEASE: Major = '3';

/** Each release that was not recorded, with the recorded one that its source is nearest to. */
const NEAREST: Readonly<Record<Version, RecordedVersion>> = {
  '1.2.9': '2.0.0',
  '1.2.10': '2.0.0',
  '2.0.1': '2.0.3',
  '2.0.2': '2.0.3',
  '2.0.4': '2.0.5',
  '2.0.6': '2.0.8',
  '2.0.7': '2.0.8',
  '2.0.9': '2.0.8',
  '2.0.11': '2.0.12',
  '2.0.14': '2.0.13',
  '2.0.15': '2.0.17',
  '2.0.16': '2.0.17',
  '3.0.0': '3.0.3',
  '3.0.1': '3.0.3',
  '3.0.2': '3.0.3',
  '3.0.4': '3.0.3',
  '3.2.0': '3.1.0',
  '3.3.0': '3.1.0',
  '3.3.1': '3.1.0',
  '3.3.2': '3.1.0',
  '3.4.0': '3.5.0',
};

/** The one known release that has no NuGet package. */
export const NOT_ON_NUGET = '1.2.9' satisfies Version;

/** Up to 2.0.5, the DLL had another version than the NuGet package that held it. */
const PACKAGE_OF_DLL: Readonly<Record<Version, Version>> = {
  '1.2.11': '2.0.0',
  '1.2.12': '2.0.2',
  '1.2.13': '2.0.3',
  '1.2.14': '2.0.4',
  '1.2.15': '2.0.5',
};

export function versionOf(release: Release): Version {
  return release === '2' || release === '3' ? MAJOR_VERSIONS[release] : release;
}

const ranks = new Map<Release, number>();

/** A number that sorts releases by age. */
function rankOf(release: Release): number {
  let rank = ranks.get(release);
  if (rank === undefined) {
    const parts = versionOf(release).split('.');
    rank = parts.reduce((sum, part) => sum * 1000 + Number(part), 0);
    ranks.set(release, rank);
  }
  return rank;
}

export function isOlder(release: Release, other: Release): boolean {
  return rankOf(release) < rankOf(other);
}

/** Every release that the studio knows by name, oldest first. */
export function knownVersions(): Version[] {
  return [...RECORDED_VERSIONS, ...(Object.keys(NEAREST) as Version[])].sort((a, b) => rankOf(a) - rankOf(b));
}

/**
 * Reads a major version, a NuGet version, or a DLL's version such as 1.2.13.0. A 3.x that came after the studio is taken
 * too. Anything else names no release.
 */
export function parseRelease(text: string): Release | undefined {
  const trimmed = text.trim();
  if (trimmed === '2' || trimmed === '3') return trimmed;
  const version = /^(\d\.(?:0|[1-9]\d{0,2})\.(?:0|[1-9]\d{0,2}))(?:\.0)?$/.exec(trimmed)?.[1] as Version | undefined;
  if (!version) return undefined;
  const isKnown = knownVersions().includes(version) || (version.startsWith('3.') && isOlder('3.4.0', version));
  return isKnown ? version : PACKAGE_OF_DLL[version];
}

/** What `parseRelease` takes, for an error message. */
export const RELEASE_FORMS = '2, 3 or the version of a release, such as 2.0.8';

/** The release itself if it was recorded, and otherwise the one that it runs as. */
export function nearestRecorded(release: Release): RecordedVersion {
  const version = versionOf(release);
  return NEAREST[version] ?? RECORDED_VERSIONS.findLast((recorded) => !isOlder(version, recorded)) ?? '2.0.0';
}

export function isRecorded(release: Release): boolean {
  return nearestRecorded(release) === versionOf(release);
}

/** The newest release whose source was read. What came later is dated by the recordings alone. */
const LAST_IN_HISTORY: Version = '3.3.2';

/** Names the release in which a span of behaviours/ begins or ends, and claims no more than is known. */
export function describeBound(version: Version): string {
  if (isOlder(LAST_IN_HISTORY, version)) return `${nearestRecorded(version)} or shortly before`;
  return version === '2.0.0' ? '2.0.0 (DLL 1.2.11)' : version;
}

/** The major version that a release is offered under. The 1.2 releases count as 2, since NuGet renumbered them so. */
export function majorOf(release: Release): Major {
  return isOlder(release, '3.0.0') ? '2' : '3';
}

/** The release to compare with unless the user chooses one: the newest, or for the newest itself, log4net 2. */
export function counterpartOf(release: Release): Major {
  return versionOf(release) === MAJOR_VERSIONS['3'] ? '2' : '3';
}

/** `net` is .NET, and `netfx` is .NET Framework, or Mono on Linux. */
export const RUNTIMES = ['net', 'netfx'] as const;

export type Runtime = (typeof RUNTIMES)[number];

export const RUNTIME_NAMES: Readonly<Record<Runtime, string>> = { net: '.NET', netfx: '.NET Framework' };

/** The runtimes that a release has an assembly for. */
export function runtimesOf(release: Release): readonly Runtime[] {
  return isOlder(release, '2.0.6') ? ['netfx'] : RUNTIMES;
}

/** The runtime whose assembly is loaded. On .NET, an older release loads its .NET Framework assembly. */
export function assemblyRuntimeOf({ log4net, runtime }: { log4net: Release; runtime: Runtime }): Runtime {
  return runtimesOf(log4net).includes(runtime) ? runtime : 'netfx';
}
