import type { HostSettings } from '../engine/scenario';
import { folderOf, sameName } from './files/paths';
import { readSmallText } from './files/small-text';
import { isApplication, type Environment, type Folder, type FolderFacts, type ProjectFacts } from './model';
import { providerEnvironmentsOf, providerHostOf } from './provider/provider-host';

/** Texts by their paths in the folder. */
export type FileTexts = Readonly<Record<string, string>>;

/** What lies around one config. It is plain data without source code, and its paths are relative to the folder. */
export interface Surroundings {
  /** The config's own path. */
  config: string;
  /** The project whose release and runtime are taken. It need not read the config: see `ProjectFacts.configs`. */
  project?: ProjectFacts;
  /** The other projects that read the config, perhaps on other releases. */
  otherProjects: ProjectFacts[];
  environments: Environment[];
  /** The texts of the config's transforms, and of the file that `configSource` names. */
  texts: FileTexts;
  /** Set when the text that is checked is not the file itself, but what this environment's transforms make of it. */
  environment?: string;
}

/** The files that `configSource` names. The rules read no other config than these and the one that they check. */
const sectionFilesOf = ({ readings }: ProjectFacts): string[] =>
  readings.flatMap(({ isConfigSource, config }) => (isConfigSource && config !== undefined ? config : []));

/** Reads all the texts that `surroundingsOf` may need. A file that is huge or cannot be read is left out. */
export async function readTexts(folder: Folder, facts: FolderFacts): Promise<FileTexts> {
  const environments = [...facts.environments, ...facts.projects.flatMap((project) => project.environments)];
  const named = new Set([
    ...facts.configs,
    ...facts.projects.flatMap((project) => [...project.configs, ...sectionFilesOf(project)]),
    ...environments.flatMap(({ config, transforms }) => [config, ...transforms]),
  ]);
  const texts: [string, string][] = [];
  for (const file of folder.files.filter(({ path }) => named.has(path))) {
    const text = await readSmallText(folder, file);
    if (text !== undefined) texts.push([file.path, text]);
  }
  return Object.fromEntries(texts);
}

/**
 * The projects that a config belongs to, the most telling first: applications, then tests, then libraries, and of
 * equals the one that holds the file. A config that no project reads belongs to the nearest project above it.
 */
export function projectsOf({ projects }: FolderFacts, config: string): ProjectFacts[] {
  const depthAround = ({ project }: ProjectFacts): number =>
    config.startsWith(folderOf(project)) ? folderOf(project).length : -1;
  const rank = (project: ProjectFacts): number => (isApplication(project) ? 0 : project.kind === 'test' ? 1 : 2);
  const readers = projects.filter(({ configs }) => configs.includes(config));
  const deepest = Math.max(0, ...projects.map(depthAround));
  const owners = readers.length > 0 ? readers : projects.filter((project) => depthAround(project) === deepest);
  return owners.toSorted((a, b) => rank(a) - rank(b) || depthAround(b) - depthAround(a));
}

/** `chosen` is the path of the project to take, in place of the most telling one. */
export function surroundingsOf(facts: FolderFacts, texts: FileTexts, config: string, chosen?: string): Surroundings {
  const owners = projectsOf(facts, config);
  const project = facts.projects.find((one) => one.project === chosen) ?? owners[0];
  const ofConfig = (all: Environment[] = []): Environment[] => all.filter((one) => one.config === config);
  const own = ofConfig(project?.environments);
  const environments = own.length > 0 ? own : ofConfig(facts.environments);
  const named = new Set([
    ...environments.flatMap(({ transforms }) => transforms),
    ...(project ? sectionFilesOf(project) : []),
  ]);
  return {
    config,
    project,
    otherProjects: owners.filter((other) => other !== project),
    environments,
    texts: Object.fromEntries(Object.entries(texts).filter(([path]) => path !== config && named.has(path))),
  };
}

/** The environments that can be chosen: those with transforms, and those that only have an appsettings file. */
export function environmentsOf({ config, project, environments }: Surroundings): Environment[] {
  const isNew = (name: string): boolean => !environments.some((one) => sameName(one.name, name));
  const ofProvider = project ? providerEnvironmentsOf(project).filter(isNew) : [];
  return [...environments, ...ofProvider.map((name) => ({ name, config, transforms: [] }))];
}

/** What the project settles about a run. A scenario and a flag override it, so spread them after it. */
export function hostOf({ project, environment }: Surroundings): HostSettings {
  if (!project) return {};
  const { log4net, runtime, kind, assemblyName } = project;
  const host: HostSettings = {};
  if (log4net) host.log4net = log4net.value;
  if (runtime) host.runtime = runtime.value;
  // .NET names the application after its assembly, and .NET Framework after its file.
  if (runtime && (kind === 'executable' || kind === 'aspnet-core')) {
    host.application = runtime.value === 'net' ? assemblyName : `${assemblyName}.exe`;
  }
  const provider = providerHostOf(project, environment);
  if (provider) host.provider = provider;
  return host;
}
