import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as Lsp from 'vscode-languageserver';
import type { Origin } from '..';

const IS_WINDOWS = process.platform === 'win32';

/** The file that a document is, if it is one. Editors differ in the case of a drive's letter, and in escaping its colon. */
export function fileOf(uri: string, windows = IS_WINDOWS): string | undefined {
  try {
    const file = fileURLToPath(uri, { windows });
    return windows ? file.replace(/^[a-z]:/, (drive) => drive.toUpperCase()) : file;
  } catch {
    return undefined;
  }
}

/** The last part of any URI, such as `Web.config` or `Untitled-1`. */
export function nameOf(uri: string): string {
  const name = /[^/:]*$/.exec(uri.replace(/[?#].*/, ''))?.[0] ?? '';
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** A file's path in a folder, with `/`. Windows opens a file by any letter case, so there it is spelled as in `known`. */
export function pathIn(root: string, file: string, known: readonly string[] = [], windows = IS_WINDOWS): string {
  const { relative, sep } = windows ? path.win32 : path.posix;
  const typed = relative(root, file).replaceAll(sep, '/');
  return (windows && known.find((one) => one.toLowerCase() === typed.toLowerCase())) || typed;
}

export const uriIn = (root: string, file: string): string => pathToFileURL(path.join(root, file)).href;

export function locationOf(root: string, { file, line, column }: Origin): Lsp.Location {
  const position = { line: line - 1, character: column - 1 };
  return { uri: uriIn(root, file), range: { start: position, end: position } };
}
