import { readConfiguration } from '../config/read';
import { parseXml } from '../xml/parse';
import { malformedNotice } from './application';
import { resolveHost } from './host';
import type { Scenario } from './scenario';
import { simulate } from './simulate';
import type { RunResult } from './trace';

export function emptyResult(): RunResult {
  return { stdout: '', stderr: '', trace: '', files: {}, mail: [], rows: [], datagrams: [], sent: [], errors: [] };
}

/** What log4net would put out for a config's text. XML that is not well formed gives an empty result with the cause. */
export function runScenario(configText: string, scenario: Scenario): RunResult {
  const parsed = parseXml(configText);
  if (!parsed.ok) return { ...emptyResult(), errors: [malformedNotice(configText, parsed.error).message] };
  const host = resolveHost(scenario.host, parsed.document);
  return simulate(readConfiguration(parsed.document, host), scenario, host, { traces: false }).result();
}
