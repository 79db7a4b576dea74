import { execFileSync } from 'node:child_process';
import path from 'node:path';

type Bundle = 'site' | 'cli';

/** Gives the folder of each bundle of one build. */
export type Build = (bundle: Bundle) => string;

const made = new Set<string>();

/** The folder of a bundle, built afresh at the first call. BENCH_DIST names a build to measure in its place. */
export function built(bundle: Bundle): string {
  const given = process.env.BENCH_DIST;
  if (!given && !made.has(bundle)) execFileSync(process.execPath, ['scripts/build.js', bundle], { stdio: 'pipe' });
  made.add(bundle);
  return path.resolve(given ?? 'dist', bundle);
}

/**
 * Measures this build and then, when BENCH_RELEASE names the `dist` folder of a release, that release. Machines vary,
 * so only a ratio from one run says whether something has become faster.
 */
export async function besideRelease<Figure>(
  measure: (build: Build) => Figure | Promise<Figure>,
): Promise<{ now: Figure; release?: Figure }> {
  const now = await measure(built);
  const folder = process.env.BENCH_RELEASE;
  return folder ? { now, release: await measure((bundle) => path.resolve(folder, bundle)) } : { now };
}
