import { defaultMessage, defaultSteps } from '../engine/default-scenario';
import { tryLoad } from '../engine/load';
import type { Step } from '../engine/scenario';
import type { KeptProject } from '../project/kept-project';
import { hostOf } from '../project/surroundings';
import type { SharedWorkspace } from './link';
import type { Omission } from './omission';
import { redact, redactValue } from './redact';

/** The release and the runtime decide the output, and tell nothing private. So they go into the scenario of any link. */
export function withTarget(shared: SharedWorkspace, { surroundings }: KeptProject): SharedWorkspace {
  const { log4net, runtime } = hostOf(surroundings);
  const { scenario } = shared;
  const own = scenario.host;
  const host = { ...own, log4net: own?.log4net ?? log4net, runtime: own?.runtime ?? runtime };
  return { ...shared, scenario: { ...scenario, host } };
}

/** The logger of a default event. */
function loggerOfDefault(step: Step): string | undefined {
  if (!('log' in step)) return undefined;
  const { logger, level, message } = step.log;
  return message === defaultMessage(level) ? logger : undefined;
}

/** Leaves out the facts, and the default events that would give away the names of the project's classes. */
export function withoutFacts(shared: SharedWorkspace, kept: KeptProject, omitted: Omission[]): SharedWorkspace {
  const { project, otherProjects, environments } = kept.surroundings;
  if (project) omitted.push({ what: 'The project’s paths, start-up, filters and class names', where: kept.folder });
  if (environments.length > 0)
    omitted.push({ what: 'The transforms, so the config runs as written', where: kept.folder });

  const { scenario, text } = shared;
  const config = tryLoad(text, scenario.host)?.configuration;
  const declared = new Set(config?.loggers.map(({ name }) => name));
  const names = new Set(
    [project ?? [], otherProjects].flat().flatMap(({ loggers }) => loggers.map(({ name }) => name)),
  );
  const isPrivate = (name?: string): boolean => name !== undefined && names.has(name) && !declared.has(name);
  const left = scenario.steps.filter((step) => !isPrivate(loggerOfDefault(step)));
  if (left.length < scenario.steps.length) omitted.push({ what: 'The test events of its classes', where: 'Events' });
  const steps = left.length === 0 && scenario.steps.length > 0 && config ? defaultSteps(config) : left;
  return { ...shared, scenario: { ...scenario, steps } };
}

interface FactOptions {
  /** The link holds the config as the transforms expect it, and not its section alone. */
  isWholeFile: boolean;
  keepSecrets: boolean;
}

/** The facts for a link. Of the folder's texts it holds the transforms alone, and of its projects the chosen one. */
export function factsToShare(
  kept: KeptProject,
  { isWholeFile, keepSecrets }: FactOptions,
  omitted: Omission[],
): KeptProject {
  const { folder, environment, ignored, surroundings } = kept;
  const environments = isWholeFile ? surroundings.environments : [];
  if (environments.length < surroundings.environments.length)
    omitted.push({ what: 'The transforms, which need the whole file', where: folder });

  function cleanXml(file: string): string {
    const xml = surroundings.texts[file] ?? '';
    const { text, removed } = keepSecrets ? { text: xml, removed: [] } : redact(xml);
    omitted.push(...removed.map(({ what, line }) => ({ what, where: `${file}, line ${line}` })));
    return text;
  }
  const transforms = [...new Set(environments.flatMap((one) => one.transforms))];
  const texts = Object.fromEntries(transforms.map((file) => [file, cleanXml(file)]));

  const project = surroundings.project && {
    ...surroundings.project,
    appSettings: surroundings.project.appSettings.map(({ value: { key, value }, origin }) => {
      const { text, removed } = keepSecrets ? { text: value, removed: [] } : redactValue(key, value);
      omitted.push(...removed.map(({ what }) => ({ what, where: `${origin.file}, line ${origin.line}` })));
      return { value: { key, value: text }, origin };
    }),
  };
  const isLeftOut = !isWholeFile && surroundings.environments.some(({ name }) => name === environment);
  return {
    folder,
    ignored,
    environment: isLeftOut ? undefined : environment,
    passedOver: [],
    surroundings: { config: surroundings.config, project, otherProjects: [], environments, texts },
  };
}
