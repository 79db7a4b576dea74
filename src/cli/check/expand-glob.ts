import path from 'node:path';
import { glob } from 'tinyglobby';

const WILDCARD = /[*?]|\[.+]|\{.*,.*}/;
/** These are literal in a path, as in `Program Files (x86)`, but not to the library. */
const LITERAL = /[()!|]/g;

export const isGlob = (place: string): boolean => WILDCARD.test(place);

/** The files and folders that match, in order. cmd and PowerShell hand a pattern over as it was typed. */
export async function expandGlob(pattern: string): Promise<string[]> {
  const parts = pattern.replaceAll(path.sep, '/').split('/');
  const first = Math.max(parts.findIndex(isGlob), 0);
  const start = first === 0 ? '.' : `${parts.slice(0, first).join('/')}/`;
  const matches = await glob(parts.slice(first).join('/').replace(LITERAL, '\\$&'), {
    cwd: path.resolve(start),
    onlyFiles: false,
    expandDirectories: false,
    caseSensitiveMatch: process.platform !== 'win32',
    // The folder itself still matches, so that it can be named as skipped.
    ignore: parts.slice(first).includes('node_modules') ? [] : ['**/node_modules/*/**'],
  });
  return matches.map((match) => path.join(start, match.replace(/\/$/, ''))).sort();
}
