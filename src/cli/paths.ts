import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';

export function isWithin(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return !path.isAbsolute(relative) && relative.split(path.sep)[0] !== '..';
}

function nameOnDisk(folder: string, typed: string): string {
  try {
    const names = readdirSync(folder);
    return names.includes(typed) ? typed : (names.find((name) => name.toLowerCase() === typed.toLowerCase()) ?? typed);
  } catch {
    return typed;
  }
}

/**
 * The path from `root` to `file`, in the letter case of the disk. Windows and macOS open a file by any case, but GitHub
 * knows it by one. It is a full path if the file is on another drive.
 */
export function pathFrom(root: string, file: string): string {
  const relative = path.relative(root, file);
  if (path.isAbsolute(relative)) return relative;
  const names: string[] = [];
  for (const typed of relative.split(path.sep)) names.push(nameOnDisk(path.join(root, ...names), typed));
  return names.join(path.sep);
}

/** In a worktree or a submodule, `.git` is a file. */
function repositoryOf(folder: string): string | undefined {
  if (existsSync(path.join(folder, '.git'))) return folder;
  const parent = path.dirname(folder);
  return parent === folder ? undefined : repositoryOf(parent);
}

/** The root of the repository that the command runs in, or else of the file's own, or else the working folder. */
export function rootFor(file: string): string {
  const current = repositoryOf(process.cwd());
  if (current !== undefined && isWithin(current, file)) return current;
  return repositoryOf(path.dirname(path.resolve(file))) ?? current ?? process.cwd();
}

/** The path of a file of the facts, for a message. A root above the working folder would give a way up and down again. */
export function pathOnDisk(root: string, file: string): string {
  const joined = path.join(root, file);
  return joined.startsWith('..') ? path.relative('.', joined) : joined;
}
