import { searchRemedies, type Remedy } from '../analysis/why-not/why-not';
import type { LoadedConfig } from '../config/model';
import type { EventSpec } from '../engine/scenario';
import { diagnose } from '../rules/check';

export { arrivesAlone } from '../analysis/why-not/why-not';

/** The smallest edits that get an event to an appender. The rules' own fixes are among those that are tried. */
export function whyNot(config: LoadedConfig, event: EventSpec, appender: string): Remedy[] {
  return searchRemedies(config, event, appender, diagnose);
}
