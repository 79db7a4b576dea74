import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { decodeFile } from '../..';
import { isWithin } from '../paths';

const PROJECT_FILE = /\.(cs|vb|fs)proj$/i;
const SHARED_FILE = /^Directory\.(Build|Packages)\.(props|targets)$/i;
const TOP_OF_WORK = /^\.git$|\.slnx?$/i;
const MOST_BYTES = 2_000_000;

/** An item or an import with a plain relative path. */
const PATH_ITEM = /<(?:ProjectReference|Import|Compile|None|Content)\s[^<>]*?\b(?:Include|Project)="([^"$*;:]+)"/g;

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function pathsIn(project: string): string[] {
  try {
    const stats = statSync(project);
    if (!stats.isFile() || stats.size > MOST_BYTES) return [];
    return [...decodeFile(readFileSync(project)).text.matchAll(PATH_ITEM)]
      .map(([, relative = '']) => path.join(path.dirname(project), relative.replaceAll('\\', '/')))
      .filter((file) => !isWithin(path.dirname(project), file) || PROJECT_FILE.test(file))
      .filter((file) => existsSync(file));
  } catch {
    return [];
  }
}

/** The files that the projects name, directly or through the projects that they refer to. */
function filesNamedBy(projects: readonly string[]): Set<string> {
  const files = new Set(projects);
  for (const file of files) if (PROJECT_FILE.test(file)) for (const named of pathsIn(file)) files.add(named);
  return files;
}

/**
 * The folder to read for the projects in `folder`: the nearest that also holds the files which they name, and the
 * Directory.Build.props and Directory.Packages.props of their solution. It never lies above their repository.
 */
export function rootAround(folder: string): string {
  const start = path.resolve(folder);
  const projects = namesIn(start).filter((name) => PROJECT_FILE.test(name));
  const needed = [...filesNamedBy(projects.map((name) => path.join(start, name)))];
  const ancestors = [start];
  for (let last = start; !existsSync(path.join(last, '.git')) && last !== path.dirname(last);) {
    last = path.dirname(last);
    ancestors.push(last);
  }
  const has = (names: RegExp) => (one: string) => namesIn(one).some((name) => names.test(name));
  const top = ancestors.findLastIndex(has(TOP_OF_WORK));
  const shared =
    top < 0 ? ancestors.findIndex(has(SHARED_FILE)) : ancestors.slice(0, top + 1).findLastIndex(has(SHARED_FILE));
  const holding = needed.map((file) => ancestors.findIndex((one) => isWithin(one, file)));
  const steps = holding.reduce((most, one) => Math.max(most, one), Math.max(0, shared));
  return path.join(folder, ...Array<string>(steps).fill('..'));
}

/** The nearest folder at or above this one that holds a project file. The search ends with the repository. */
function projectFolderAbove(folder: string): string | undefined {
  const names = namesIn(folder);
  if (names.some((name) => PROJECT_FILE.test(name))) return folder;
  const parent = path.dirname(folder);
  return parent === folder || names.includes('.git') ? undefined : projectFolderAbove(parent);
}

/**
 * The folder to read for a file that is open in an editor. Of its workspace folders and the folder around its nearest
 * project, that is the outermost, since it knows the most.
 */
export function rootForOpenFile(file: string, workspaceFolders: readonly string[]): string | undefined {
  const project = projectFolderAbove(path.dirname(file));
  const candidates = [...workspaceFolders, ...(project === undefined ? [] : [rootAround(project)])];
  return candidates.filter((folder) => isWithin(folder, file)).sort((a, b) => a.length - b.length)[0];
}
