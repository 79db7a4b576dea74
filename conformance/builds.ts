import {
  parseRelease,
  RECORDED_VERSIONS,
  runtimesOf,
  versionOf,
  type RecordedVersion,
  type Runtime,
} from '../src/catalog/releases';

/** One assembly of log4net: a release on a runtime, such as `2.0.8-netfx`. */
export type Build = `${RecordedVersion}-${Runtime}`;

const buildsOn = (runtime: Runtime): Build[] =>
  RECORDED_VERSIONS.filter((version) => runtimesOf(version).includes(runtime)).map(
    (version): Build => `${version}-${runtime}`,
  );

/** Every release on .NET Framework (Mono) and then on .NET, oldest first. */
export const builds: readonly Build[] = [...buildsOn('netfx'), ...buildsOn('net')];

/** The builds that `2` and `3` stand for. Recordings that need more than the recorder are made on these alone. */
export const mainBuilds: readonly Build[] = ['2.0.12-netfx', '2.0.12-net', '3.6.0-netfx', '3.6.0-net'];

export function hostOf(build: Build): { log4net: RecordedVersion; runtime: Runtime } {
  const [log4net, runtime] = build.split('-') as [RecordedVersion, Runtime];
  return { log4net, runtime };
}

/** Takes a major version too, as in `2-net`. */
export function parseBuild(text: string): Build {
  const [name = '', runtime] = text.split('-');
  const release = parseRelease(name);
  const build = release && builds.find((candidate) => candidate === `${versionOf(release)}-${runtime}`);
  if (!build) throw new Error(`Unknown build "${text}"; use one of ${builds.join(', ')}.`);
  return build;
}

/** Reads a list such as `2.0.3..2.0.8-netfx 3.6.0-net`, in which two dots stand for every recorded release between. */
export function parseBuilds(text: string): Build[] {
  return text.split(' ').flatMap((name) => {
    const [, first, last, runtime] = /^(.+)\.\.(.+)-(\w+)$/.exec(name) ?? [];
    if (!runtime) return [parseBuild(name)];
    const from = builds.indexOf(parseBuild(`${first}-${runtime}`));
    return builds.slice(from, builds.indexOf(parseBuild(`${last}-${runtime}`)) + 1);
  });
}

/** The shortest list that `parseBuilds` reads as these builds. */
export function formatBuilds(chosen: readonly Build[]): string {
  const runs: { first: Build; last: Build }[] = [];
  builds.forEach((build, index) => {
    if (!chosen.includes(build)) return;
    const run = runs.at(-1);
    const follows = run && run.last === builds[index - 1] && hostOf(run.last).runtime === hostOf(build).runtime;
    if (follows) run.last = build;
    else runs.push({ first: build, last: build });
  });
  return runs.map(({ first, last }) => (first === last ? first : `${hostOf(first).log4net}..${last}`)).join(' ');
}
