import { existsSync } from 'node:fs';
import path from 'node:path';
import { glob } from 'tinyglobby';
import { withoutLongPathPrefix } from '../windows-shell';

const WILDCARD = /[*?]|\[.+]|\{.*,.*}/;
/** These are literal in a path, as in `Program Files (x86)`, but not to the library. */
const LITERAL = /[()!|]/g;

export const isGlob = (place: string): boolean => WILDCARD.test(withoutLongPathPrefix(place));

/** Parts a pattern into the folder to search from and the rest. A folder that exists, such as `[a-z] Sites`, is no pattern. */
export function splitPattern(pattern: string, paths: path.PlatformPath = path): { start: string; rest: string } {
  // The root may be `D:` alone, which stands for the current folder of that drive.
  const root = paths.parse(pattern).root.replaceAll(paths.sep, '/');
  const parts = pattern.slice(root.length).replaceAll(paths.sep, '/').split('/');
  const upTo = (end: number): string => root + parts.slice(0, end).join('/');
  const first = parts.findIndex(
    (part, index) => index === parts.length - 1 || (WILDCARD.test(part) && !existsSync(upTo(index + 1))),
  );
  const rest = parts.slice(first).join('/');
  if (first > 0) return { start: `${upTo(first)}/`, rest };
  return { start: root.endsWith('/') ? root : `${root}.`, rest };
}

/** The library loses the first letter of each folder at the root of a network share, unless that is in its long form. */
export function searchFolderFor(start: string, paths: path.PlatformPath = path): string {
  const folder = paths.resolve(start);
  const isShare = folder.startsWith('\\\\') && folder === paths.parse(folder).root;
  return isShare ? paths.toNamespacedPath(folder) : folder;
}

/** The files and folders that match, in order. cmd and PowerShell hand a pattern over as it was typed. */
export async function expandGlob(pattern: string): Promise<string[]> {
  const { start, rest } = splitPattern(withoutLongPathPrefix(pattern));
  const matches = await glob(rest.replace(LITERAL, '\\$&'), {
    cwd: searchFolderFor(start),
    onlyFiles: false,
    expandDirectories: false,
    caseSensitiveMatch: process.platform !== 'win32',
    // The folder itself still matches, so that it can be named as skipped.
    ignore: rest.split('/').includes('node_modules') ? [] : ['**/node_modules/*/**'],
  });
  return matches.map((match) => path.join(start, match.replace(/\/$/, ''))).sort();
}
