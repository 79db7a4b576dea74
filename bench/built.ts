import { execFileSync } from 'node:child_process';
import path from 'node:path';

const made = new Set<string>();

/** The folder of a bundle, built afresh at the first call. BENCH_DIST names a build to measure in its place. */
export function built(bundle: 'site' | 'cli'): string {
  const given = process.env.BENCH_DIST;
  if (!given && !made.has(bundle)) execFileSync(process.execPath, ['scripts/build.js', bundle], { stdio: 'pipe' });
  made.add(bundle);
  return path.resolve(given ?? 'dist', bundle);
}
