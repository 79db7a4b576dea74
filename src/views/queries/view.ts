import type { viewInForce } from '../environments/environment-view';
import type { PageHost } from '../environments/model';
import { play, type PlayedScenario } from '../../analysis/run/play';
import type { Run } from '../../analysis/run/run';
import type { StartedScenario } from '../../analysis/start-up/model';
import type { XmlError } from '../../xml/parse';
import { placesIn } from '../../xml/range';
import { pack, unpacker, type Packed } from '../packing';
import { viewsOf, type Details, type Focus } from '../view';
import type { View } from '../view-model';
import { cachedRun } from './run-cache';

export interface ViewRequest {
  text: string;
  /** This is drawn in place of `text` when that is not well formed. */
  lastGoodText?: string;
  scenario: StartedScenario;
  /** The first steps of `scenario`. When given, the output, the counts and the clock are those after these steps. */
  cut?: PlayedScenario;
  /** Why the steps are to be listed but not played. */
  refusal?: string;
  focus: Focus;
  /** The optional parts of the view that a pane shows. Their code is loaded only when they are first asked for. */
  details?: Detail[];
  /** More names for the tree, such as those of a replayed log or of a project. */
  loggers?: string[];
}

export type Detail = 'inspection' | 'explanation';

const EMPTY_CONFIG = '<log4net />';

const unpack = unpacker<ViewRequest>();
const viewsByRun = new WeakMap<Run, { names?: string; viewFor: ReturnType<typeof viewsOf> }>();

/** The code that is loaded only for a request that needs it. */
interface Tools extends Details {
  player: typeof play;
  viewInForce?: typeof viewInForce;
}

async function loadTools({ details = [], scenario }: ViewRequest): Promise<Tools> {
  const host: PageHost | undefined = scenario.host;
  const [forms, why, started, environments] = await Promise.all([
    details.includes('inspection') ? import('../forms/inspection') : undefined,
    details.includes('explanation') ? import('../../analysis/explain/explain') : undefined,
    scenario.setup ? import('../../analysis/start-up/played') : undefined,
    host?.environment ? import('../environments/environment-view') : undefined,
  ]);
  const player = environments?.playInForce ?? started?.playStarted ?? play;
  return { inspect: forms?.inspect, explain: why?.explain, player, viewInForce: environments?.viewInForce };
}

function viewOfRun(run: Run, focus: Focus, details: Details, loggers?: string[]): View {
  const known = viewsByRun.get(run);
  const names = loggers?.join('\n');
  const viewFor = known && known.names === names ? known.viewFor : viewsOf(run, loggers);
  viewsByRun.set(run, { names, viewFor });
  return viewFor(focus, details);
}

function viewOfRequest(request: ViewRequest, tools: Tools): View {
  const { text, scenario, cut, refusal, focus } = request;
  const run = cachedRun(tools.player, text, scenario, refusal);
  if ('error' in run) return brokenView(request, tools, run.error);
  const viewFor = (wanted: Focus): View => viewOfRun(run, wanted, tools, request.loggers);
  const whole = tools.viewInForce?.(text, run, focus, viewFor) ?? viewFor(focus);
  const cutRun = cut && !run.refusal ? cachedRun(tools.player, text, cut) : undefined;
  if (!cutRun || 'error' in cutRun) return whole;
  const { outputs, appenders, clock } = viewOfRun(cutRun, focus, {});
  return { ...whole, outputs, appenders, clock };
}

/** Shows the last text that was well formed, and says where the present one breaks. */
function brokenView(request: ViewRequest, tools: Tools, error: XmlError): View {
  const { text, lastGoodText = EMPTY_CONFIG, focus } = request;
  const earlier = { ...request, text: lastGoodText, lastGoodText: undefined, focus: { ...focus, cursor: undefined } };
  const lastGood = viewOfRequest(earlier, tools);
  const pastLimit = error.cause === 'limit' ? error.message : undefined;
  const environment = lastGood.environment && { ...lastGood.environment, highlight: [] };
  return { ...lastGood, environment, broken: true, highlight: [], brokenAt: placesIn(text)(error.range), pastLimit };
}

/** Plays the scenario on the text, and gives all that the main panes draw. */
export async function view(packed: Packed<ViewRequest>): Promise<Packed<View>> {
  const request = unpack(packed);
  return pack(viewOfRequest(request, await loadTools(request)));
}
