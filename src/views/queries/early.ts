import { deliveriesByAppender } from '../../analysis/routing/deliveries';
import { loadExcerpt } from '../../analysis/run/excerpt';
import { runScenario } from '../../analysis/run/run';
import { countEvents } from '../../engine/simulate';
import { applyEdits } from '../../xml/range';
import type { PageHost } from '../environments/model';
import { outputsOf, windowOn } from '../output-views';
import { pack, unpacker, type Packed } from '../packing';
import { sampleOf } from '../view';
import type { OutputView, View } from '../view-model';
import { progressOf } from './progress';
import { lastRunOf } from './run-cache';
import type { ViewRequest } from './view';

/** Past this, playing a part of the config first would hold up the whole view for longer than it is worth. */
const MOST_EVENTS = 50_000;

const unpack = unpacker<ViewRequest>();

/** Whether all the steps are played, and on the text alone: not on another version of it, nor by a chosen start-up. */
function playsTextAsItIs({ scenario, cut, refusal }: ViewRequest): boolean {
  const host: PageHost | undefined = scenario.host;
  const hasOtherText = scenario.startsFrom !== undefined || scenario.steps.some((step) => 'reload' in step);
  return !cut && refusal === undefined && !scenario.setup && !host?.environment && !hasOtherText;
}

function earlyOutputs(request: ViewRequest): OutputView[] {
  const { text, scenario, focus } = request;
  const { outputs: inSight = [] } = focus;
  const last = lastRunOf(scenario);
  if (!last || last.refusal || !playsTextAsItIs(request) || countEvents(scenario) > MOST_EVENTS) return [];
  const excerpt = loadExcerpt(last, text, inSight);
  if (!excerpt) return [];
  const run = runScenario(excerpt, scenario, { observer: progressOf(scenario) });
  const { events, outputs: started } = run.simulation;
  const event = focus.isOverview ? undefined : sampleOf(events, focus);
  // Why an appender has not started is looked up by its range, so that is left to the view.
  const names = inSight.filter((name) => started.some((output) => output.name === name));
  return outputsOf(run, deliveriesByAppender(events))
    .filter(({ summary }) => names.includes(summary.name))
    .map((output) => windowOn(output, event?.id, true));
}

/**
 * Gives the outputs in sight as the view for this request will have them, in a fraction of its time. It builds on the
 * last view's config. Without one, or where it cannot be sure, it gives none, and the page waits for the view.
 */
export function outputsInSight(packed: Packed<ViewRequest>): Packed<Pick<View, 'outputs'>> {
  return pack({ outputs: earlyOutputs(unpack(packed)) });
}

/** Rehearses a space typed at the start of the section, so that this code is loaded and compiled before the first key. */
export function warmUp(packed: Packed<ViewRequest>): void {
  const request = unpack(packed);
  const start = lastRunOf(request.scenario)?.configuration.section?.startTag.end;
  if (start === undefined) return;
  earlyOutputs({ ...request, text: applyEdits(request.text, [{ start, end: start, text: ' ' }]) });
}
