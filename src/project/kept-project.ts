import { startOf, type Doubt, type PassedOver, type ProjectFacts } from './model';
import type { Surroundings } from './surroundings';

/** The facts that have no setting of their own to override them, and so can be switched off. */
export type Ignorable = 'loggers' | 'provider';

/** What a workspace or a link keeps of the folder that its config came from: facts and transforms, and no source code. */
export interface KeptProject {
  /** The folder's own name, without a path. */
  folder: string;
  /** Its `environment` is never set, because the open text is the file itself. */
  surroundings: Surroundings;
  passedOver: PassedOver[];
  /** The environment that Runs as has picked. Without one, the config runs as it is written. */
  environment?: string;
  ignored?: Ignorable[];
}

/** What the user has set aside, or has replaced with a setting. */
export type Overridden = Ignorable | 'start';

function without(facts: ProjectFacts, overridden: readonly Overridden[]): ProjectFacts {
  const origin = startOf(facts.project);
  const doubts = [...facts.doubts];
  const doubt = (about: Doubt['about']): number => doubts.push({ about, reason: 'It is overridden.', origin });
  const left = { ...facts, doubts };
  if (overridden.includes('loggers')) {
    left.loggers = [];
    doubt('loggers');
  }
  if (overridden.includes('start')) {
    left.readings = [];
    doubt('start');
    doubt('config');
  }
  if (overridden.includes('provider')) {
    left.provider = undefined;
  }
  return left;
}

/** The surroundings without the facts that are overridden. A doubt takes their place, so that no warning rests on them. */
export function surroundingsWithout(surroundings: Surroundings, overridden: readonly Overridden[] = []): Surroundings {
  const { project } = surroundings;
  return project && overridden.length > 0 ? { ...surroundings, project: without(project, overridden) } : surroundings;
}
