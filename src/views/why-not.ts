import { loadOrThrow } from '../engine/load';
import { editsInBase } from './environments/base-edits';
import type { PageHost } from './environments/model';
import { searchRemedies, type Remedy } from '../analysis/why-not/why-not';
import type { LoadedConfig } from '../config/model';
import type { EventSpec } from '../engine/scenario';
import { diagnose } from '../rules/check';

export { arrivesAlone } from '../analysis/why-not/why-not';

export interface OfferedRemedy extends Remedy {
  /** Why it cannot be made in the base file. It then has no edits. */
  refusal?: string;
}

/** Moves the remedies that were found in the host's environment to the base file. Those that can be applied come first. */
export function remediesInBase(text: string, host: PageHost | undefined, remedies: Remedy[]): OfferedRemedy[] {
  const environment = host?.environment;
  if (!environment) return remedies;
  const base = loadOrThrow(text, host);
  const offered = remedies.map((remedy): OfferedRemedy => {
    const plan = editsInBase(base, environment, remedy.edits);
    return plan.ok ? { ...remedy, edits: plan.edits } : { ...remedy, edits: [], refusal: plan.reason };
  });
  return offered.toSorted((a, b) => Number(!!a.refusal) - Number(!!b.refusal));
}

/** The smallest edits that get an event to an appender. The rules' own fixes are among those that are tried. */
export function whyNot(config: LoadedConfig, event: EventSpec, appender: string): Remedy[] {
  return searchRemedies(config, event, appender, diagnose);
}
