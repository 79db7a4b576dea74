import { play, type Run } from '../analysis/run';
import type { Scenario } from '../engine/scenario';
import { parseXml, type XmlError } from '../xml/parse';

let last: { text: string; key: string; run: Run } | undefined;

/** Plays a scenario on a config, or gives the run that the last request for the same two made. */
export function runOf(text: string, scenario: Scenario, refusal?: string): Run | { error: XmlError } {
  const key = JSON.stringify([scenario, refusal]);
  if (last?.text === text && last.key === key) return last.run;
  const parsed = parseXml(text);
  if (!parsed.ok) return parsed;
  last = { text, key, run: play(text, parsed.document, scenario, refusal) };
  return last.run;
}
