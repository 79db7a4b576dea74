import type { AppenderConfig } from '../../config/model';
import { loadOnSameHost } from '../../engine/load';
import type { EventTrace } from '../../engine/trace';
import type { Run } from '../run/run';

/** The configs that `reload` steps brought before the event, the latest first, then any other that the run started from. */
function reloadsBefore({ scenario, startsFrom }: Run, event: EventTrace): string[] {
  return scenario.steps
    .slice(0, event.step)
    .flatMap((step) => ('reload' in step ? step.reload : []))
    .reverse()
    .concat(startsFrom ?? []);
}

export const followsReload = (run: Run, event: EventTrace): boolean => reloadsBefore(run, event).length > 0;

/** Finds the appender that a gate belongs to. A gate without a range comes from a config that a reload brought. */
export function appenderAt(
  run: Run,
  event: EventTrace,
  gate: { appender: string; range?: unknown },
): AppenderConfig | undefined {
  const isIt = ({ name, state }: AppenderConfig): boolean => name === gate.appender && state === 'built';
  if (gate.range) return run.configuration.appenders.find(isIt);
  for (const text of reloadsBefore(run, event)) {
    const found = loadOnSameHost(run, text)?.configuration.appenders.find(isIt);
    if (found) return found;
  }
  return undefined;
}
