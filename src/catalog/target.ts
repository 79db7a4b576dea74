export type Version = '2' | '3';

/** What a config runs as. */
export interface Target {
  log4net: Version;
  runtime: 'net' | 'netfx';
  os: 'windows' | 'linux';
}

/** One of the four assemblies that the two NuGet packages hold. */
export type Build = `${Version}-${Target['runtime']}`;

export const RELEASES: Readonly<Record<Version, string>> = { '2': '2.0.12', '3': '3.6.0' };

export const SYSTEMS: Readonly<Record<Target['os'], string>> = { windows: 'Windows', linux: 'Linux' };

export const VERSION_2: readonly Build[] = ['2-net', '2-netfx'];
export const VERSION_3: readonly Build[] = ['3-net', '3-netfx'];
export const FRAMEWORK: readonly Build[] = ['2-netfx', '3-netfx'];

export function buildOf(target: Target): Build {
  return `${target.log4net}-${target.runtime}`;
}

/** An entry without `builds` is in all four. */
export function existsIn(entry: { builds?: readonly Build[] }, target: Target): boolean {
  return entry.builds?.includes(buildOf(target)) ?? true;
}

export function describeTarget({ log4net, runtime, os }: Target): string {
  const framework = os === 'windows' ? '.NET Framework' : 'Mono';
  return `log4net ${log4net} · ${runtime === 'net' ? '.NET' : framework} · ${SYSTEMS[os]}`;
}
