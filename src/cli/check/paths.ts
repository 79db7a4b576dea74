import { existsSync } from 'node:fs';
import path from 'node:path';

export function isWithin(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return !path.isAbsolute(relative) && relative.split(path.sep)[0] !== '..';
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
