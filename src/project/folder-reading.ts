import type { KeptProject } from './kept-project';
import { isApplication, type FolderFacts, type ProjectFacts } from './model';
import { projectsOf, surroundingsOf, type FileTexts } from './surroundings';

/** All that the page knows of a folder. Of its files it holds the configs and the transforms alone. */
export interface FolderReading {
  name: string;
  facts: FolderFacts;
  texts: FileTexts;
}

/** A config that can be opened, as one project runs it. */
export interface ConfigChoice {
  config: string;
  project?: ProjectFacts;
  /** The project's code was seen to read the config. */
  isRead: boolean;
  /** Nothing ties the config to the project. It is offered because the config belongs to no other. */
  isGuess?: boolean;
}

const SIDE_FOLDER = /(^|[/.])(tests?|specs?|samples?|examples?|demos?|docs?|lib|tools|build)[/.]/i;

/** Lower is likelier, and an earlier number counts for more than all later ones. */
function ranksOf({ config, project, isRead, isGuess = false }: ConfigChoice): number[] {
  const kind = !project ? 2 : isApplication(project) ? 0 : project.kind === 'test' ? 3 : 1;
  const isAside = SIDE_FOLDER.test(project?.project ?? config);
  return [
    Number(isGuess),
    Number(isAside),
    kind,
    Number(!isRead),
    -(project?.loggers.length ?? 0),
    config.split('/').length,
    // log4net.config comes before log4net.Hotfix.config.
    config.split('.').length,
  ];
}

/**
 * Each config with each project that it belongs to, the likeliest first: the product before tests and samples,
 * applications before libraries, and a config that is read before one that only lies there.
 */
export function choicesIn({ facts, texts }: FolderReading): ConfigChoice[] {
  const choices = facts.configs
    .filter((config) => Object.hasOwn(texts, config))
    .flatMap((config): ConfigChoice[] => {
      const owners = projectsOf(facts, config);
      const reads = ({ readings }: ProjectFacts): boolean => readings.some((reading) => reading.config === config);
      if (owners.length > 0) return owners.map((project) => ({ config, project, isRead: reads(project) }));
      // An application may still read it, by a path that is computed.
      const applications = facts.projects
        .filter(isApplication)
        .map((project) => ({ config, project, isRead: false, isGuess: true }));
      return [{ config, isRead: false }, ...applications];
    });
  return choices
    .map((choice) => ({ choice, ranks: ranksOf(choice) }))
    .sort((a, b) => a.ranks.map((rank, index) => rank - (b.ranks[index] ?? 0)).find(Boolean) ?? 0)
    .map(({ choice }) => choice);
}

export function keptProjectOf({ name, facts, texts }: FolderReading, config: string, project?: string): KeptProject {
  return { folder: name, surroundings: surroundingsOf(facts, texts, config, project), passedOver: facts.passedOver };
}
