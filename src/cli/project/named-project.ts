import { stat } from 'node:fs/promises';
import path from 'node:path';
import { isApplication, listOf, projectsOf, surroundingsOf, type ProjectFacts, type Surroundings } from '../..';
import { causeOf, InputError } from '../outcome';
import { isWithin, pathOnDisk } from '../paths';
import type { ProgressLine } from '../progress-line';
import { rootAround } from './project-root';
import { pathIn, readProjects, type ReadFolder } from './read-projects';

/** What `--project` names: one project file, or the projects in a folder. */
export interface NamedProjects extends ReadFolder {
  place: string;
  named: ProjectFacts[];
}

export async function readNamedProjects(place: string, line?: ProgressLine): Promise<NamedProjects> {
  if (place === '') throw new InputError('The path of --project is empty.');
  const stats = await stat(place).catch((error: unknown) => {
    throw new InputError(`Cannot read the project ${place}: ${causeOf(error)}.`);
  });
  const isFolder = stats.isDirectory();
  if (!isFolder && !/\.\w*proj$|\.slnx?$/i.test(place))
    throw new InputError(`${place} is no project file. Give --project a .csproj file or a folder.`);
  const scope = /proj$/i.test(place) || isFolder ? place : path.dirname(place);
  const read = await readProjects(rootAround(isFolder ? place : path.dirname(place)), line);
  const named = read.facts.projects.filter(({ project }) => isWithin(scope, pathOnDisk(read.root, project)));
  if (named.length === 0 && !isFolder) {
    const passed = read.facts.passedOver.find(({ file }) => file === pathIn(read.root, place));
    throw new InputError(passed ? `Cannot read ${place}. ${passed.reason}` : `${place} does not refer to log4net.`);
  }
  return { ...read, place, named };
}

/** The config need not be the project's own: it may be a copy, or come from standard input. */
export function surroundingsIn({ root, facts, texts, place, named }: NamedProjects, file: string): Surroundings {
  const config = pathIn(root, file);
  const applications = named.filter(isApplication);
  const candidates = applications.length > 0 ? applications : named;
  const owner = projectsOf(facts, config).find((project) => named.includes(project));
  if (!owner && candidates.length > 1) {
    const files = candidates.slice(0, 5).map(({ project }) => pathOnDisk(root, project));
    throw new InputError(
      `No project in ${place} reads ${file}. Name one with --project, such as ${listOf(files, 'or')}.`,
    );
  }
  const project = owner ?? candidates[0];
  // A copy stands for the project's only config, and so has its environments.
  const [only, another] = project?.configs ?? [];
  const isCopy = !owner && !facts.configs.includes(config) && another === undefined;
  return surroundingsOf(facts, texts, isCopy ? (only ?? config) : config, project?.project);
}
