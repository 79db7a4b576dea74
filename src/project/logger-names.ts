import { lineage } from '../config/lookup';
import type { ProjectFacts } from './model';

/** The frameworks log under these names, and no project file lists them. */
const PLATFORM_ROOTS = ['Microsoft', 'System'];

const rootOf = (name: string): string => (name.split('.')[0] ?? '').toLowerCase();

/** The names with all the names above them. */
export const withAncestors = (names: readonly string[]): Set<string> =>
  new Set(names.flatMap((name) => lineage(name).filter((one) => one !== null)));

/** The loggers that the projects' own code asks for. */
export function ownLoggersOf(projects: readonly ProjectFacts[]): string[] {
  const own = projects.flatMap(({ loggers }) => loggers).filter(({ through }) => through !== 'package');
  return [...new Set(own.map(({ name }) => name))];
}

/** Gives a test for whether a name may be that of a logger in a package, whose code the studio cannot read. */
export function packageLoggerTest(projects: readonly ProjectFacts[]): (name: string) => boolean {
  const known = projects.flatMap(({ loggers }) => loggers).filter(({ through }) => through === 'package');
  const packages = projects.flatMap((project) => project.packages).map(({ value }) => value.name);
  const roots = new Set([...PLATFORM_ROOTS, ...known.map(({ name }) => name), ...packages].map(rootOf));
  return (name) => roots.has(rootOf(name));
}
