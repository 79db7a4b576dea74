import type { PassedOver } from './model';
import type { Surroundings } from './surroundings';

/** What a workspace or a link keeps of the folder that its config came from: facts and transforms, and no source code. */
export interface KeptProject {
  /** The folder's own name, without a path. */
  folder: string;
  /** Its `environment` is never set, because the open text is the file itself. */
  surroundings: Surroundings;
  passedOver: PassedOver[];
  /** The environment that Runs as has picked. Without one, the config runs as it is written. */
  environment?: string;
}
