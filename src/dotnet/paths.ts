import { UTF8_WITHOUT_BOM } from './encodings';
import { DotNetException } from './exception';
import { toUpperInvariant, trim } from './parsing';
import { isMono, isWindowsFramework, type Platform } from './platform';
import {
  checkFrameworkCharacters,
  checkFrameworkPath,
  windowsFullPath,
  windowsNameProblem,
  windowsRoot,
} from './windows-paths';

export { matchesSearchPattern } from './search-pattern';

/** Linux limits names and paths in bytes. */
const LONGEST_NAME = 255;
const LONGEST_PATH = 4095;

export function separator({ os }: Platform): string {
  return os === 'windows' ? '\\' : '/';
}

function isSeparator(character: string | undefined, { os }: Platform): boolean {
  return character === '/' || (character === '\\' && os === 'windows');
}

function rootOf(path: string, { os }: Platform): string {
  if (os === 'windows') return windowsRoot(path);
  return path.startsWith('/') ? '/' : '';
}

function nameStart(path: string, platform: Platform): number {
  const root = rootOf(path, platform).length;
  let start = path.length;
  while (start > root && !isSeparator(path[start - 1], platform)) start--;
  return start;
}

export function isPathRooted(path: string, platform: Platform): boolean {
  return rootOf(path, platform) !== '';
}

/** Path.Combine. Throws a DotNetException for characters that .NET Framework refuses. */
export function combine(first: string, second: string, platform: Platform): string {
  if (isWindowsFramework(platform)) [first, second].forEach(checkFrameworkCharacters);
  if (first === '' || isPathRooted(second, platform)) return second;
  return second === '' || isSeparator(first.at(-1), platform) ? first + second : first + separator(platform) + second;
}

function linuxFullPath(path: string, cwd: string): string {
  const names: string[] = [];
  for (const name of (path.startsWith('/') ? path : `${cwd}/${path}`).split('/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return `/${names.join('/')}${path.endsWith('/') && names.length > 0 ? '/' : ''}`;
}

/** Path.GetFullPath in the working directory `cwd`. Throws a DotNetException for a path that the runtime refuses. */
export function getFullPath(path: string, cwd: string, platform: Platform): string {
  const blankIsEmpty = platform.os === 'windows' || isMono(platform);
  if ((blankIsEmpty ? trim(path) : path) === '') throw new DotNetException('ArgumentException', 'The path is empty.');
  if (path.includes('\0')) throw new DotNetException('ArgumentException', 'The path has a null character.');
  if (isWindowsFramework(platform)) checkFrameworkPath(path);
  if (isMono(platform) && /^\/\/[^/]*$/.test(path))
    throw new DotNetException('ArgumentException', `Mono takes ${path} for a network path, and it names no share.`);
  return platform.os === 'windows' ? windowsFullPath(path, cwd) : linuxFullPath(path, cwd);
}

/** Path.GetDirectoryName, with an empty text where .NET gives null: for a root. */
export function getDirectoryName(path: string, platform: Platform): string {
  const root = rootOf(path, platform).length;
  if (path.length === root) return '';
  let end = nameStart(path, platform);
  while (end > root && isSeparator(path[end - 1], platform)) end--;
  const folder = path.slice(0, end);
  return platform.os === 'windows' ? folder.replace(/(?!^)[\\/]+|\//g, '\\') : folder.replace(/\/+/g, '/');
}

export function getFileName(path: string, platform: Platform): string {
  return path.slice(nameStart(path, platform));
}

/** Path.GetExtension: the extension with its dot, or an empty text for a name that has none or ends in a dot. */
export function getExtension(path: string, platform: Platform): string {
  return /\.[^.]+$/.exec(getFileName(path, platform))?.[0] ?? '';
}

export function getFileNameWithoutExtension(path: string, platform: Platform): string {
  return getFileName(path, platform).replace(/\.[^.]*$/, '');
}

/** Why the operating system would refuse to create a file of this name. */
export function fileNameProblem(fullPath: string, platform: Platform): string | undefined {
  if (getFileName(fullPath, platform) === '') return 'The path names a folder, not a file.';
  if (platform.os === 'windows') return windowsNameProblem(fullPath, platform.runtime === 'net');
  if (fullPath.split('/').some((name) => UTF8_WITHOUT_BOM.byteCount(name) > LONGEST_NAME))
    return `A name in the path is longer than ${LONGEST_NAME} bytes.`;
  return UTF8_WITHOUT_BOM.byteCount(fullPath) > LONGEST_PATH
    ? `The path is longer than ${LONGEST_PATH} bytes.`
    : undefined;
}

/** A key that is equal for two full paths of the same file. Windows ignores letter case. */
export function pathKey(path: string, { os }: Platform): string {
  return os === 'windows' ? toUpperInvariant(path) : path;
}
