import type { Setup } from '../../analysis/start-up/model';
import { setupOf } from '../../analysis/start-up/project-setup';
import { tryLoad } from '../../engine/load';
import type { HostSettings, Step } from '../../engine/scenario';
import { readKeptProject } from '../../formats/kept-project';
import { defaultEvents } from '../../project/default-events';
import { surroundingsWithout, type KeptProject } from '../../project/kept-project';
import type { Fact, LoggerFact, ProjectFacts } from '../../project/model';
import { environmentsOf, hostOf } from '../../project/surroundings';
import { firstOfEach } from '../../text/first-of-each';
import { chosenIn } from '../environments/choices';
import type { PageHost } from '../environments/model';

export { choicesIn, keptProjectOf } from '../../project/folder-reading';

/** More loggers than these would make a list of events that nobody reads. The tree has them all. */
const LOGGERS_THAT_FIRE = 6;

/** A kept project with what follows from its facts. The user's own settings override that. */
export interface OpenProject extends KeptProject {
  host: PageHost;
  /** The environments that can be picked. */
  environmentNames: string[];
  /** It is absent where the studio cannot tell how log4net is started. */
  setup?: Fact<Setup>;
  /** One for each name, with the first place that asks for it, in the order of the alphabet. */
  loggers: LoggerFact[];
}

function distinct(loggers: readonly LoggerFact[]): LoggerFact[] {
  return firstOfEach(loggers, ({ name }) => name).sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

export function opened(kept: KeptProject): OpenProject {
  const inForce = surroundingsWithout(kept.surroundings, kept.ignored);
  const environment = chosenIn(inForce, kept.environment);
  return {
    ...kept,
    host: { ...hostOf({ ...inForce, environment: kept.environment }), ...(environment && { environment }) },
    environmentNames: environmentsOf(kept.surroundings).map(({ name }) => name),
    setup: setupOf(inForce),
    loggers: distinct(inForce.project?.loggers ?? []),
  };
}

/** Opens facts that were read anew. The environment that was picked stays picked if the project still has it. */
export function reopened(kept: KeptProject): OpenProject {
  const environment = environmentsOf(kept.surroundings).find(({ name }) => name === kept.environment);
  return opened({ ...kept, environment: environment?.name });
}

/** Events for some of the project's loggers. There are none while the XML is not well formed. */
export function suggestSteps(text: string, host: HostSettings, project: ProjectFacts | undefined): Step[] {
  const config = tryLoad(text, host);
  return config ? defaultEvents(config.configuration, project, LOGGERS_THAT_FIRE).steps : [];
}

/** Opens what a workspace or a link holds. Damaged facts give undefined: they must not cost the user the config. */
export function openStored(stored: unknown): OpenProject | undefined {
  try {
    return opened(readKeptProject(stored));
  } catch {
    return undefined;
  }
}
