import { fileNameOf } from '../../text/describe-place';
import { firstOfEach } from '../../text/first-of-each';
import type { FolderFiles } from '../files/folder-files';
import { folderOf, foldersUpFrom, sameName } from '../files/paths';
import { doubtsAboutAll, type Doubt, type ProjectFile } from '../model';
import { evaluate } from './evaluate';
import { isKnown } from './properties';
import { readProject, type OwnProject, type ProjectReference } from './read-project';
import { bringsLog4net, resolveRelease, type Resolved } from './release';

export const isProjectFile = (path: string): boolean => /\.(cs|vb|fs)proj$/i.test(path);

/** The projects in an order in which each comes after those that it refers to. A reference that closes a circle is dropped. */
function inBuildOrder(projects: ReadonlyMap<string, OwnProject>, files: FolderFiles): OwnProject[] {
  const ordered = new Set<OwnProject>();
  const open = new Set<OwnProject>();
  for (const first of projects.values()) {
    const trail = ordered.has(first) ? [] : [first];
    for (let project = trail.at(-1); project; project = trail.at(-1)) {
      open.add(project);
      const next = project.references
        .map(({ value }) => projects.get(value))
        .find((other) => other && !ordered.has(other));
      if (!next) {
        ordered.add(project);
        open.delete(project);
        trail.pop();
      } else if (open.has(next)) {
        const reason = `Its reference to ${next.path} leads in a circle, and is left out.`;
        files.passOver(project.path, reason);
        const closing = project.references.find(({ value }) => value === next.path);
        if (closing)
          project.doubts.push(...doubtsAboutAll(`The reference to ${next.path} leads in a circle.`, closing.origin));
        project.references = project.references.filter((reference) => reference !== closing);
      } else trail.push(next);
    }
  }
  return [...ordered];
}

function missingProject({ value, origin, isBuildOnly }: ProjectReference): Doubt[] {
  if (isBuildOnly || /\.(sqlproj|wixproj|dcproj|esproj)$/i.test(value)) return [];
  const name = isKnown(fileNameOf(value)) ? fileNameOf(value) : 'that is referred to';
  return doubtsAboutAll(`The project ${name} cannot be read, or is not in the folder.`, origin);
}

/** Reads every project file in the folder, and gives each what the projects that it refers to bring. */
export async function readProjects(files: FolderFiles, onProject?: () => void): Promise<ProjectFile[]> {
  const solutions = new Map(files.paths.filter((path) => /\.slnx?$/i.test(path)).map((path) => [folderOf(path), path]));
  const own = new Map<string, OwnProject>();
  for (const path of files.paths.filter(isProjectFile)) {
    const solution = foldersUpFrom(folderOf(path)).flatMap((folder) => solutions.get(folder) ?? [])[0];
    const evaluation = await evaluate(files, path, solution);
    if (evaluation) own.set(path, await readProject(evaluation));
    onProject?.();
  }

  const joined = new Map<string, ProjectFile>();
  const releases = new Map<string, Resolved>();
  for (const { dependencies, pinned, references, ...project } of inBuildOrder(own, files)) {
    const projectsOf = (chosen: ProjectReference[]): ProjectFile[] =>
      chosen.flatMap(({ value }) => joined.get(value) ?? []);
    const used = projectsOf(references.filter(({ isBuildOnly }) => !isBuildOnly));
    const copying = projectsOf(references.filter(({ copiesFiles }) => copiesFiles));
    const usesLog4net =
      dependencies.some(bringsLog4net) ||
      used.some((other) => other.usesLog4net || sameName(other.assemblyName, 'log4net'));
    const release = resolveRelease(
      usesLog4net && pinned ? [...dependencies, pinned] : dependencies,
      used.flatMap(({ path }) => releases.get(path) ?? []),
    );
    releases.set(project.path, release);
    const packages = dependencies.map(({ name, version, origin }) => ({ value: { name, version }, origin }));
    const inherited = used.flatMap(({ doubts }) => doubts).filter(({ about }) => about !== 'release');
    const missing = references.filter(({ value }) => !joined.has(value)).flatMap(missingProject);
    joined.set(project.path, {
      ...project,
      usesLog4net,
      log4net: release.log4net,
      packages: firstOfEach([...packages, ...used.flatMap((other) => other.packages)], ({ value }) =>
        value.name.toLowerCase(),
      ),
      references: [...new Set(used.flatMap((other) => [other.path, ...other.references]))],
      copied: [...new Set([...project.copied, ...copying.flatMap(({ copied }) => copied)])],
      doubts: [...new Set([...project.doubts, ...release.doubts, ...missing, ...inherited])],
    });
  }
  return [...own.keys()].flatMap((path) => joined.get(path) ?? []);
}
