import {
  count,
  providerEnvironmentsOf,
  RUNTIME_NAMES,
  type Environment,
  type FolderFacts,
  type Origin,
  type ProjectFacts,
} from '../..';
import { pathOnDisk } from '../paths';
import { asBlocks, asJson } from '../terminal';
import type { ReadFolder } from './read-projects';

const MOST_LINES = 12;

const KINDS: Record<ProjectFacts['kind'], string> = {
  executable: 'an application',
  aspnet: 'an ASP.NET application',
  'aspnet-core': 'an ASP.NET Core application',
  test: 'tests',
  library: 'a library',
};

const STARTS: Record<ProjectFacts['starts'][number]['kind'], string> = {
  attribute: 'the assembly attribute',
  file: 'XmlConfigurator.Configure with a file',
  watch: 'XmlConfigurator.ConfigureAndWatch',
  section: "XmlConfigurator.Configure with the application's config",
  'app-setting': 'the appSetting log4net.Config',
  basic: 'BasicConfigurator',
  provider: 'AddLog4Net',
  other: 'other code',
};

const OUTCOMES: Record<ProjectFacts['readings'][number]['outcome'], string> = {
  found: '',
  unknown: '',
  'not-copied': ', which is not copied to the output folder',
  'not-found': ', which is not there',
  'no-section': ', which finds no <log4net> section',
};

const distinct = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];
const at = ({ file, line }: Origin): string => `(${file}:${line})`;
const environmentLine = ({ name, config, transforms }: Environment): string =>
  `${name}: ${[config, ...transforms].join(' + ')}`;

export function factsAsJson({ projects, passedOver }: FolderFacts): string {
  return asJson({
    projects: projects.map((one) => ({
      project: one.project,
      kind: one.kind,
      log4net: one.log4net?.value ?? null,
      runtime: one.runtime?.value ?? null,
      start: distinct(one.starts.map(({ kind }) => kind)),
      configs: one.configs,
      transforms: distinct(one.environments.flatMap(({ transforms }) => transforms)),
      environments: one.environments,
      loggers: distinct(one.loggers.filter(({ through }) => through !== 'package').map(({ name }) => name)),
      packageLoggers: distinct(one.loggers.filter(({ through }) => through === 'package').map(({ name }) => name)),
      doubts: one.doubts.map(({ about, reason, origin }) => ({ about, reason, ...origin })),
    })),
    passedOver,
  });
}

function startLines({ starts, readings }: ProjectFacts): string[] {
  return starts.map((start) => {
    const reading = readings.find((one) => at(one.start.origin) === at(start.origin) && one.start.kind === start.kind);
    const file = reading?.config ?? reading?.asked?.value ?? (start.isComputed ? 'a file whose name is computed' : '');
    return `${STARTS[start.kind]} ${at(start.origin)}${file && ` reads ${file}`}${OUTCOMES[reading?.outcome ?? 'unknown']}`;
  });
}

function loggerLines(loggers: ProjectFacts['loggers']): string[] {
  const firstPlaces = new Map(loggers.toReversed().map(({ name, origin }) => [name, origin]));
  return [...firstPlaces].map(([name, origin]) => `${name} ${at(origin)}`).sort();
}

function projectBlock(project: ProjectFacts, most: number): string[] {
  function row(label: string, values: string[], ifNone?: string): string[] {
    const more = values.length > most ? [`and ${values.length - most} more, which --all lists`] : [];
    const lines = values.length > 0 ? [...values.slice(0, most), ...more] : ifNone ? [ifNone] : [];
    return lines.map((line, index) => `  ${(index === 0 ? label : '').padEnd(14)}${line}`);
  }
  const { log4net, runtime, configs, environments, loggers, doubts, kind } = project;
  return [
    `${project.project} (${KINDS[kind]})`,
    ...row('log4net', log4net ? [`${log4net.value} ${at(log4net.origin)}`] : [], 'unknown'),
    ...row('Runtime', runtime ? [`${RUNTIME_NAMES[runtime.value]} ${at(runtime.origin)}`] : [], 'unknown'),
    ...row('Started by', distinct(startLines(project)), 'nothing that was found'),
    ...row('Configs', configs, 'none'),
    ...row('Environments', [
      ...environments.map(environmentLine),
      ...providerEnvironmentsOf(project).map((name) => `${name}: appsettings.${name}.json`),
    ]),
    ...row('Loggers', loggerLines(loggers.filter(({ through }) => through !== 'package')), 'none'),
    ...row('In packages', loggerLines(loggers.filter(({ through }) => through === 'package'))),
    ...row('Cannot tell', distinct(doubts.map(({ reason, origin }) => `${reason} ${at(origin)}`))),
  ];
}

export function factsAsText({ projects, configs, environments, passedOver }: FolderFacts, all: boolean): string {
  const section = (heading: string, lines: string[]): string[] =>
    lines.length > 0 ? [heading, ...lines.map((line) => `  ${line}`)] : [];
  const owned = new Set(projects.flatMap((project) => project.configs));
  const transforms = new Set(environments.flatMap((environment) => environment.transforms));
  return asBlocks([
    ...projects.map((project) => projectBlock(project, all ? Infinity : MOST_LINES)),
    section('Configs that no project is known to read', [
      ...configs.filter((config) => !owned.has(config) && !transforms.has(config)),
      ...environments.filter(({ config }) => !owned.has(config)).map(environmentLine),
    ]),
    section(
      'Passed over',
      passedOver.map(({ file, reason }) => `${file}: ${reason}`),
    ),
    [projects.length > 0 ? `Found log4net in ${count(projects.length, 'project')}.` : 'No project refers to log4net.'],
  ]);
}

/** For standard error. */
export function passedOverNotes({ root, facts: { passedOver } }: ReadFolder): string[] {
  const notes = passedOver.map(({ file, reason }) => `Passed over ${pathOnDisk(root, file)}. ${reason}`);
  const rest = notes.length - MOST_LINES;
  return rest > 0 ? [...notes.slice(0, MOST_LINES), `Passed over ${rest} more, which inspect lists.`] : notes;
}
