import { firstOfEach } from '../../text/first-of-each';
import type { FolderFiles } from '../files/folder-files';
import { folderOf, sameName } from '../files/paths';
import {
  doubtAbout,
  startOf,
  type CodeFacts,
  type Doubt,
  type Environment,
  type Origin,
  type ProjectFacts,
  type ProjectFile,
  type StartCall,
} from '../model';
import { readApplicationSettings, type ApplicationSettings } from './application-settings';
import { readingsOf, type OwnedStart } from './readings';

/** All that was read of a folder, before it is joined for each project. */
export interface Parts {
  files: FolderFiles;
  projects: ReadonlyMap<string, ProjectFile>;
  /** What each project's own code says. */
  code: ReadonlyMap<string, CodeFacts>;
  /** For each folder of a project, the configs and transforms that lie in it and in no project below it. */
  lying: ReadonlyMap<string, string[]>;
  configs: ReadonlySet<string>;
  environments: Environment[];
}

/** log4net reads the file that this appSetting names when the first logger is made, after any attribute. */
function startsOfSettings(settings: ApplicationSettings | undefined): StartCall[] {
  const setting = (key: string): ProjectFacts['appSettings'][number] | undefined =>
    settings?.appSettings.find(({ value }) => sameName(value.key, key));
  const named = setting('log4net.Config');
  const path = named?.value.value.trim();
  if (!named || !path) return [];
  const from = /^([a-z]+:|[\\/])/i.test(path) ? 'absolute' : 'base-directory';
  const watch = sameName(setting('log4net.Config.Watch')?.value.value.trim() ?? '', 'true');
  return [{ kind: 'app-setting', origin: named.origin, file: { path, from }, watch }];
}

function doubtsOfSettings({ applicationConfig }: ProjectFile, settings: ApplicationSettings | undefined): Doubt[] {
  const unread = settings
    ? settings.unread
    : applicationConfig && { value: applicationConfig, origin: startOf(applicationConfig) };
  const doubts: Doubt[] = [];
  if (unread)
    doubts.push({
      about: 'start',
      reason: `The appSettings in ${unread.value} cannot be read.`,
      origin: unread.origin,
    });
  if (settings?.adapter) {
    const { value, origin } = settings.adapter;
    doubts.push({ about: 'start', reason: `An adapter in <${value}> may start log4net.`, origin });
  }
  return doubts;
}

/** Two projects may compile one file, and then give the same fact twice. */
function distinct<Each extends { origin: Origin }>(all: Each[], nameOf: (each: Each) => string): Each[] {
  return firstOfEach(all, (each) => `${each.origin.file}:${each.origin.line}:${each.origin.column}:${nameOf(each)}`);
}

/** Gives a project the code of those that it refers to and of its packages, and finds the configs that it reads. */
export async function joinProject(parts: Parts, project: ProjectFile, ofPackages: CodeFacts): Promise<ProjectFacts> {
  const { files, code } = parts;
  const { path, kind, language, assemblyName, log4net, runtime, packages, applicationConfig } = project;
  const references = project.references.flatMap((other) => parts.projects.get(other) ?? []);
  const members = [project, ...references];
  const allCode = [...members.flatMap((member) => code.get(member.path) ?? []), ofPackages];
  const settings = applicationConfig ? await readApplicationSettings(files, applicationConfig) : undefined;

  const owned = members.flatMap((owner): OwnedStart[] => {
    const more = owner === project ? [...startsOfSettings(settings), ...ofPackages.starts] : [];
    return [...(code.get(owner.path)?.starts ?? []), ...owner.starts, ...more].map((start) => ({ start, owner }));
  });
  const starts = distinct(
    owned.map(({ start }) => start),
    (start) => start.kind + (start.file?.path ?? ''),
  );
  const doubts = distinct(
    [...project.doubts, ...doubtsOfSettings(project, settings), ...allCode.flatMap((each) => each.doubts)],
    ({ about, reason }) => about + reason,
  );
  const brought = [...project.copied.map(({ file }) => file), ...project.embedded, applicationConfig ?? ''];
  const held = [
    ...new Set([...(parts.lying.get(folderOf(path)) ?? []), ...brought.filter((file) => parts.configs.has(file))]),
  ];
  const deployment = { files, project, references, settings, held, doubts };
  const readings = readingsOf(
    deployment,
    owned.filter(({ start }) => starts.includes(start)),
  );

  const named = readings.flatMap(({ config }) => config ?? []);
  const readsNoFile = starts.length > 0 && readings.length === 0 && !doubtAbout(deployment, 'start');
  const isOpen = named.length === 0 ? !readsNoFile : readings.some(({ start, config }) => !config && start.isComputed);
  const configs = [...new Set([...named, ...(isOpen ? held.filter((file) => parts.configs.has(file)) : [])])];
  return {
    project: path,
    kind,
    language,
    assemblyName,
    log4net,
    runtime,
    packages,
    references: project.references,
    applicationConfig,
    appSettings: settings?.appSettings ?? [],
    starts,
    readings,
    loggers: distinct(
      allCode.flatMap(({ loggers }) => loggers),
      ({ name }) => name,
    ),
    // The names of types only serve to judge a config, and they are many.
    types: configs.length + held.length > 0 ? [...new Set(allCode.flatMap(({ types }) => types ?? []))] : undefined,
    filters: allCode.flatMap(({ filters }) => filters ?? []),
    doubts,
    configs,
    environments: parts.environments.filter(({ config }) => configs.includes(config)),
  };
}
