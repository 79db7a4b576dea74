import { fileNameOf } from '../../text/describe-place';
import { addTo } from '../../text/grouping';
import { factsOfPackages } from '../csharp/packages';
import type { CSharpReader, CSharpReading } from '../csharp/reader';
import { FolderFiles } from '../files/folder-files';
import { folderOf, foldersUpFrom } from '../files/paths';
import type { Folder, FolderFacts, ProjectFacts, ProjectFile } from '../model';
import { isProjectFile, readProjects } from '../msbuild/read-projects';
import { readProvider } from '../provider/read-provider';
import { isSkippedPath } from '../skipped-folders';
import { findEnvironments, isTransform } from '../transforms/environments';
import { findConfigs, mayBeConfig } from './find-configs';
import { joinProject, type Parts } from './join';
import { markupDoubts } from './markup-doubts';

/** Counts files. The total is an upper bound until the project files are read. */
export interface FolderProgress {
  done: number;
  total: number;
}

export interface ReadOptions {
  /** It is called only if there is C# to read. */
  csharp: () => Promise<CSharpReader>;
  onProgress?: (progress: FolderProgress) => void;
}

/** Gives each file to the folder of the nearest project above it. */
function byProjectFolder(paths: readonly string[], projects: readonly ProjectFile[]): Map<string, string[]> {
  const folders = new Set(projects.map(({ path }) => folderOf(path)));
  const groups = new Map<string, string[]>();
  for (const path of paths) {
    const folder = foldersUpFrom(folderOf(path)).find((above) => folders.has(above));
    if (folder !== undefined) addTo(groups, folder, path);
  }
  return groups;
}

/** Reads what a folder's projects say about their logging, without building or running any of them. */
export async function readFolder(listed: Folder, { csharp, onProgress }: ReadOptions): Promise<FolderFacts> {
  const folder: Folder = {
    files: listed.files.filter(({ path }) => !isSkippedPath(path)),
    read: (path) => listed.read(path),
  };
  const files = new FolderFiles(folder);
  const total = files.paths.filter((path) => isProjectFile(path) || mayBeConfig(path) || /\.cs$/i.test(path)).length;
  let done = 0;
  const onFile = (): void => onProgress?.({ done: ++done, total });

  const all = await readProjects(files, onFile);
  const found = await findConfigs(files, onFile);
  const environments = await findEnvironments(folder, found);
  const transforms = new Set(environments.flatMap((environment) => environment.transforms));
  const configs: string[] = [];
  for (const path of found) {
    // Visual Studio adds empty transforms, which make no environment and are no configs either.
    const isIdle = fileNameOf(path).split('.').length > 2 && isTransform((await files.text(path)) ?? '');
    if (!transforms.has(path) && !isIdle) configs.push(path);
  }

  const users = all.filter(({ usesLog4net }) => usesLog4net);
  const needed = new Set(users.flatMap(({ path, references }) => [path, ...references]));
  const withCode = all.filter(({ path, sources }) => needed.has(path) && sources.length > 0);
  const onSource = (read: number, sources: number): void => onProgress?.({ done: done + read, total: done + sources });
  const { code, passedOver }: CSharpReading =
    withCode.length > 0 ? await (await csharp()).read(folder, withCode, onSource) : { code: new Map(), passedOver: [] };

  const parts: Parts = {
    files,
    projects: new Map(all.map((project) => [project.path, project])),
    code,
    lying: byProjectFolder(found, all),
    configs: new Set(configs),
    environments,
  };
  const projects: ProjectFacts[] = [];
  for (const user of users) {
    // The log4net.xml that comes with log4net.dll is its documentation.
    const copied = user.copied.filter(({ file, isBesideAssembly }) => !isBesideAssembly || parts.configs.has(file));
    const project = { ...user, copied, doubts: [...user.doubts, ...(await markupDoubts(files, user))] };
    const facts = await joinProject(parts, project, factsOfPackages(project.packages));
    projects.push({ ...facts, provider: await readProvider(folder, facts) });
  }
  return {
    projects,
    configs: [...new Set([...configs, ...projects.flatMap((project) => project.configs)])].sort(),
    environments,
    passedOver: [...files.passedOver, ...passedOver],
  };
}
