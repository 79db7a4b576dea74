import { loadOrThrow } from '../load';
import type { Scenario } from '../scenario';
import { simulate } from '../simulate';

/** What log4net would put out for a config's text. */
export function resultOf(text: string, scenario: Scenario) {
  const { configuration, host } = loadOrThrow(text, scenario.host);
  return simulate(configuration, scenario, host, { traces: false }).result();
}
