import { DotNetException } from './exception';

const ROOT =
  /^(?:[\\/]{2}[?.][\\/]UNC[\\/][^\\/]*(?:[\\/][^\\/]*)?|[\\/]{2}[?.][\\/][^\\/]*[\\/]?|[\\/]{2}[^\\/]*(?:[\\/][^\\/]*)?|[a-z]:[\\/]?|[\\/])/i;

/** Paths with this prefix go to the file system as they are. */
const VERBATIM = '\\\\?\\';
const MAX_PATH = 260;

/** The root of a path: `C:\`, `C:`, `\`, `\\server\share` or `\\?\C:\`. It is empty for a relative path. */
export function windowsRoot(path: string): string {
  return ROOT.exec(path)?.[0] ?? '';
}

const hasControl = (text: string): boolean => /[^ -\uffff]/.test(text);
const withoutDevicePrefix = (path: string): string => path.replace(/^[\\/]{2}[?.][\\/]/, '');

/** .NET Framework makes this check in every method of Path. */
export function checkFrameworkCharacters(path: string): void {
  if (/["<>|]/.test(path) || hasControl(path))
    throw new DotNetException('ArgumentException', `The path ${path} has a character that Windows does not allow.`);
}

/** Throws for the paths that .NET Framework's GetFullPath refuses. .NET leaves these to the file system. */
export function checkFrameworkPath(path: string): void {
  checkFrameworkCharacters(path);
  if (path.startsWith(VERBATIM)) return;
  if (/[*?]/.test(withoutDevicePrefix(path)))
    throw new DotNetException('ArgumentException', `The path ${path} has a wildcard, which Windows does not allow.`);
  const afterDrive = withoutDevicePrefix(path).replace(/^[a-z]:/i, '');
  if (afterDrive.includes(':'))
    throw new DotNetException('NotSupportedException', `The path ${path} has a colon that follows no drive letter.`);
  if (/^[\\/]{2}(?![^\\/]+[\\/]+[^\\/])/.test(path))
    throw new DotNetException('ArgumentException', `The network path ${path} names no server and share.`);
}

/** Completes a path that lacks a drive, a folder or both from the working directory. */
function anchor(path: string, cwd: string): string {
  const root = windowsRoot(path);
  if (root === '') return `${cwd}\\${path}`;
  if (root === '\\') return windowsRoot(cwd).replace(/\\$/, '') + path;
  if (!/^.:$/.test(root)) return path;
  const sameDrive = cwd.slice(0, 2).toUpperCase() === root.toUpperCase();
  return `${sameDrive ? cwd : root}\\${path.slice(2)}`;
}

/**
 * Resolves a path as Windows' GetFullPathName does: a folder loses one final dot, and the last name all its final dots
 * and spaces.
 */
export function windowsFullPath(path: string, cwd: string): string {
  if (path.startsWith(VERBATIM)) return path;
  const anchored = anchor(path.replaceAll('/', '\\'), cwd.replaceAll('/', '\\'));
  const root = windowsRoot(anchored);
  const names: string[] = [];
  for (const name of anchored.slice(root.length).split('\\')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name.replace(/(?<!\.)\.$/, ''));
  }
  if (names.length === 0) return anchored.endsWith('\\') && !root.endsWith('\\') ? `${root}\\` : root;
  const rest = anchored.endsWith('\\') ? `${names.join('\\')}\\` : names.join('\\').replace(/(?<![. ])[. ]+$/, '');
  return root.endsWith('\\') ? root + rest : `${root}\\${rest}`;
}

/**
 * Says why Windows would refuse a file of this path. `longPaths` is false on .NET Framework, which needs an opt-in for
 * them.
 */
export function windowsNameProblem(fullPath: string, longPaths: boolean): string | undefined {
  const names = fullPath.slice(windowsRoot(fullPath).length).split('\\');
  const file = names.at(-1) ?? '';
  const forbidden = /["<>|*?]/.exec(names.join(''))?.[0];
  if (forbidden) return `Windows does not allow ${forbidden} in a name.`;
  if (hasControl(fullPath)) return 'Windows does not allow a control character in a name.';
  // One colon in the file's own name is legal: it names an alternate data stream.
  if (names.slice(0, -1).some((name) => name.includes(':')) || /:.*:|:$/.test(file))
    return 'Windows does not allow : in a name.';
  if (names.some((name) => name.length > 255)) return 'A name in the path is longer than 255 characters.';
  if (fullPath.startsWith(VERBATIM)) return undefined;
  if (/^(con|prn|aux|nul|com[1-9]|lpt[1-9])$/i.test(file)) return `Windows keeps the name ${file} for a device.`;
  return !longPaths && fullPath.length >= MAX_PATH ? `The path is longer than ${MAX_PATH - 1} characters.` : undefined;
}
