import type { HostSettings } from '../../engine/scenario';
import type { KeptProject } from '../../project/kept-project';
import { hostOf } from '../../project/surroundings';

/** A kept project with what follows from its facts. The user's own settings override that. */
export interface OpenProject extends KeptProject {
  host: HostSettings;
}

export function opened(kept: KeptProject): OpenProject {
  return { ...kept, host: hostOf({ ...kept.surroundings, environment: kept.environment }) };
}
