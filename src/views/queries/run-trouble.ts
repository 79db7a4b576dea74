import { playInForce } from '../environments/in-force';
import { stallAdvice } from '../../analysis/run/stall';
import type { Notice } from '../../config/model';
import { tryLoad } from '../../engine/load';
import type { HostSettings, Scenario } from '../../engine/scenario';
import { runOf } from './last-run';

/** What log4net reports as errors while the scenario is played. */
export function errors(text: string, scenario: Scenario): Notice[] {
  const run = runOf(text, scenario);
  return 'error' in run ? [] : run.simulation.notices.filter(({ severity }) => severity === 'error');
}

export function causeOfStall(text: string, settings: HostSettings | undefined): string {
  const config = tryLoad(text, settings);
  return config ? stallAdvice(playInForce(config, { version: 1, host: settings, steps: [] })) : '';
}
