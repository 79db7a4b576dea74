import type { Build, Target } from '../src/catalog/target';

export type { Build };

/** 2.0.12 and 3.6.0, each on .NET Framework (Mono) and on .NET, in the order that case files list them. */
export const builds: readonly Build[] = ['2-netfx', '2-net', '3-netfx', '3-net'];

export function hostOf(build: Build): Omit<Target, 'os'> {
  return { log4net: build.startsWith('2') ? '2' : '3', runtime: build.endsWith('netfx') ? 'netfx' : 'net' };
}

export function parseBuild(text: string): Build {
  const build = builds.find((candidate) => candidate === text);
  if (!build) throw new Error(`Unknown build "${text}"; use one of ${builds.join(', ')}.`);
  return build;
}
