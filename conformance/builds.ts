import { RELEASE_IDS, type Release, type Runtime } from '../src/catalog/releases';
import type { Target } from '../src/catalog/target';

/** One assembly of log4net: a release on a runtime, such as `2-netfx`. */
export type Build = `${Release}-${Runtime}`;

/** Every release on .NET Framework (Mono) and on .NET, in the order that case files list them. */
export const builds: readonly Build[] = RELEASE_IDS.flatMap((release): Build[] => [
  `${release}-netfx`,
  `${release}-net`,
]);

export function hostOf(build: Build): Omit<Target, 'os'> {
  const [log4net, runtime] = build.split('-') as [Release, Runtime];
  return { log4net, runtime };
}

export function parseBuild(text: string): Build {
  const build = builds.find((candidate) => candidate === text);
  if (!build) throw new Error(`Unknown build "${text}"; use one of ${builds.join(', ')}.`);
  return build;
}
