import { fileNameOf } from '../../text/describe-place';

/** Stands for the folder that is read in full paths, such as that of `$(MSBuildThisFileDirectory)`. */
export const ROOT = '/\u0001/';

/** The folder of a file with its closing slash, or nothing for a file at the top. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

export const extensionOf = (path: string): string => /\.[^./]*$/.exec(path)?.[0] ?? '';

export const stemOf = (path: string): string => fileNameOf(path).replace(/\.[^.]*$/, '');

/** MSBuild and Windows ignore letter case in paths and names. */
export const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export const isInside = (path: string, folder: string): boolean =>
  !path.startsWith('../') && sameName(path.slice(0, folder.length), folder);

/** A folder, and then each one above it. */
export function foldersUpFrom(folder: string): string[] {
  return folder === '' ? [''] : [folder, ...foldersUpFrom(folderOf(folder.slice(0, -1)))];
}

/** Joins a folder and a path that has either kind of slash. What lies outside the folder that is read starts with `../`. */
export function resolvePath(folder: string, written: string): string {
  const path = written.trim().replaceAll('\\', '/');
  const isFull = /^(\/|[a-z]:)/i.test(path);
  const joined = path.startsWith(ROOT) ? path.slice(ROOT.length) : (isFull ? '../' : folder) + path;
  const parts: string[] = [];
  for (const part of joined.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}
