import { realpathSync } from 'node:fs';
import path from 'node:path';
import {
  caveatsOf,
  decodeFile,
  hostOf,
  looksLikeConfig,
  projectsOf,
  surroundingsOf,
  type ProjectFacts,
  type Surroundings,
  type Target,
} from '../..';
import type { ConfigOptions } from '../config-options';
import { readInput, type Input } from '../input';
import { messageOf } from '../outcome';
import { isWithin, pathOnDisk } from '../paths';
import type { ProgressLine } from '../progress-line';
import { passedOverNotes } from '../project/describe-facts';
import { chooseEnvironment, unknownEnvironment } from '../project/environment';
import { readNamedProjects, surroundingsIn, type NamedProjects } from '../project/named-project';
import { projectNote } from '../project/project-notes';
import { pathIn, readProjects, type ReadFolder } from '../project/read-projects';
import type { CheckFile } from './check-task';

export interface Surrounded {
  files: CheckFile[];
  /** The projects that are judged as such, whether or not they have a config. */
  projects: { root: string; project: ProjectFacts }[];
  notes: string[];
  failures: string[];
}

type Around = NonNullable<CheckFile['around']>;

const NO_FACTS = { projects: [], configs: [], environments: [], passedOver: [] };

/** Of folders inside one another only the outermost is read, since it knows the most. */
function outermost(folders: readonly string[]): string[] {
  const real = folders.map((folder) => realpathSync(folder));
  const covers = (a: number, b: number): boolean => isWithin(real[a] ?? '', real[b] ?? '');
  return folders.filter(
    (_, index) => !real.some((_other, other) => covers(other, index) && (other < index || !covers(index, other))),
  );
}

/** `--project` wins, unless a folder was searched and the config there belongs to other projects. */
function aroundOf(file: string, folders: readonly ReadFolder[], named?: NamedProjects): Around | undefined {
  const folder = folders.find(({ root }) => isWithin(root, file));
  const isOwned = named && projectsOf(named.facts, pathIn(named.root, file)).some((one) => named.named.includes(one));
  if (named && (isOwned || !folder)) return { root: named.root, surroundings: surroundingsIn(named, file) };
  return (
    folder && { root: folder.root, surroundings: surroundingsOf(folder.facts, folder.texts, pathIn(folder.root, file)) }
  );
}

/** The config that this file is a transform of. */
function baseOf(file: string, folders: readonly ReadFolder[]): string | undefined {
  for (const { root, facts } of folders) {
    const own = pathIn(root, file);
    const environment = facts.environments.find(({ transforms }) => transforms.includes(own));
    if (environment) return pathOnDisk(root, environment.config);
  }
  return undefined;
}

/** Leaves the one environment that the options ask for, with the transforms that they name at its end. */
function narrowed(
  { root, surroundings }: Around,
  name: string | undefined,
  transforms: readonly Input[],
): Surroundings | undefined {
  const chosen = name === undefined ? undefined : chooseEnvironment(surroundings, name);
  if (!chosen && transforms.length === 0) return undefined;
  const added = transforms.map(({ name, bytes }) => [pathIn(root, name), decodeFile(bytes).text] as const);
  const environment = {
    name: [chosen?.name ?? [], transforms.map((one) => path.basename(one.name))].flat().join(' + '),
    config: surroundings.config,
    transforms: [...(chosen?.transforms ?? []), ...added.map(([file]) => file)],
  };
  return {
    ...surroundings,
    environments: [environment],
    texts: { ...surroundings.texts, ...Object.fromEntries(added) },
  };
}

/** Reads the projects of the folders and of `--project`, and gives each config its host and its surroundings. */
export async function surroundConfigs(
  configs: readonly Input[],
  folders: readonly string[],
  options: Omit<ConfigOptions, 'transform'> & { transforms: Input[]; target: Partial<Target> },
  line: ProgressLine,
): Promise<Surrounded> {
  const { project, environment, transforms, target } = options;
  const searched: ReadFolder[] = [];
  const failures: string[] = [];
  for (const folder of project === false ? [] : outermost(folders)) {
    // The configs are worth checking even so.
    await readProjects(folder, line).then(
      (read) => searched.push(read),
      (error: unknown) =>
        failures.push(`Cannot read the projects in ${folder}, which --no-project leaves out. ${messageOf(error)}`),
    );
  }
  const named = typeof project === 'string' ? await readNamedProjects(project, line) : undefined;
  const allRead = [...searched, ...(named ? [named] : [])];
  const isGiven = (file: string): boolean => transforms.some(({ name }) => path.resolve(name) === path.resolve(file));
  const notes = allRead.flatMap(passedOverNotes);
  const seen: Surroundings[] = [];

  function surround(config: Input): CheckFile {
    // A transform's own values are judged on the host of its base.
    const base = isGiven(config.name) ? configs.find(({ name }) => !isGiven(name))?.name : baseOf(config.name, allRead);
    const found = aroundOf(base ?? config.name, searched, named);
    const host = found && hostOf(found.surroundings);
    if (base !== undefined) return { ...config, host, hasBase: true };
    if (found) {
      seen.push(found.surroundings);
      notes.push(
        ...projectNote(found.root, found.surroundings, target),
        ...(target.log4net ? [] : caveatsOf({ ...host, ...target })),
      );
    }
    const around = found ?? { root: '.', surroundings: surroundingsOf(NO_FACTS, {}, pathIn('.', config.name)) };
    const surroundings = narrowed(around, environment, transforms);
    if (surroundings) return { ...config, host, around: { ...around, surroundings }, isTransformed: true };
    // Where one environment is asked for, a config that lacks it is deployed as it is.
    const environments = environment === undefined ? around.surroundings.environments : [];
    return { ...config, host, around: found && { ...found, surroundings: { ...found.surroundings, environments } } };
  }

  const isListed = (file: string): boolean => configs.some(({ name }) => path.resolve(name) === path.resolve(file));
  const ownChecks = transforms.filter(
    ({ name, bytes }) => !isListed(name) && looksLikeConfig(decodeFile(bytes).text, path.basename(name)),
  );
  // The search passes over a Web.config whose section only a transform adds.
  const unfound = new Set(
    configs.flatMap(({ name }) => baseOf(name, searched) ?? []).filter((base) => !isListed(base)),
  );
  const bases = await Promise.all([...unfound].map(readInput));
  const files = [...configs, ...bases, ...(configs.length > 0 ? ownChecks : [])].map(surround);
  if (environment !== undefined && !seen.some((one) => chooseEnvironment(one, environment)))
    throw unknownEnvironment(environment, seen);
  const projects = searched.flatMap(({ root, facts }) => facts.projects.map((one) => ({ root, project: one })));
  return { files, projects, notes: [...new Set(notes)], failures };
}
