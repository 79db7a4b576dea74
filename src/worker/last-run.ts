import { play, type Played, type Run } from '../analysis/run';
import { parseXml, type XmlError } from '../xml/parse';

/** The last whole run, and the last one that was cut short: the page shows parts of both. */
const last = new Map<boolean, { text: string; key: string; run: Run }>();

/** Plays a scenario on a config, or gives the run that the last request for the same two made. */
export function runOf(text: string, scenario: Played, refusal?: string): Run | { error: XmlError } {
  const key = JSON.stringify([scenario, refusal]);
  const isCut = scenario.keepsRunning === true;
  const known = last.get(isCut);
  if (known?.text === text && known.key === key) return known.run;
  const parsed = parseXml(text);
  if (!parsed.ok) return parsed;
  const run = play(text, parsed.document, scenario, refusal);
  last.set(isCut, { text, key, run });
  return run;
}
