import type { FolderFiles } from '../files/folder-files';
import { folderOf } from '../files/paths';

export const hasWildcard = (pattern: string): boolean => /[*?]/.test(pattern);

/** Goes back only to the latest star, so that no pattern takes long. A regular expression could take for ever. */
function matchesInOrder(
  pattern: ArrayLike<string>,
  parts: ArrayLike<string>,
  star: string,
  fits: (wanted: string, part: string) => boolean,
): boolean {
  let [at, index, starAt, starIndex] = [0, 0, -1, 0];
  while (index < parts.length) {
    const wanted = pattern[at];
    if (wanted === star) [starAt, starIndex] = [at++, index];
    else if (wanted !== undefined && fits(wanted, parts[index] ?? '')) [at, index] = [at + 1, index + 1];
    else if (starAt < 0) return false;
    else [at, index] = [starAt + 1, ++starIndex];
  }
  while (pattern[at] === star) at++;
  return at === pattern.length;
}

const fitsLetter = (wanted: string, letter: string): boolean => wanted === '?' || wanted === letter;

const fitsName = (wanted: string, name: string): boolean =>
  wanted === name || wanted === '*.*' || matchesInOrder(wanted, name, '*', fitsLetter);

/** Tests paths against an MSBuild pattern with `**`, `*` and `?`, in any letter case. */
export function matcherOf(pattern: string): (path: string) => boolean {
  const parts = pattern.toLowerCase().split('/');
  return (path) => matchesInOrder(parts, path.toLowerCase().split('/'), '**', fitsName);
}

/** The folder before the first wildcard. What follows it in a match is `%(RecursiveDir)` and the file's name. */
export const fixedFolderOf = (pattern: string): string => folderOf(pattern.slice(0, pattern.search(/[*?]/)));

export const filesMatching = (files: FolderFiles, pattern: string): string[] =>
  files.under(fixedFolderOf(pattern)).filter(matcherOf(pattern));
