import { play, type Played, type Run } from '../analysis/run/run';
import { findEncoding } from '../dotnet/encodings';
import type { Intent } from '../editing/intent';
import type { Plan } from '../editing/plan';
import { defaultSteps } from '../engine/default-scenario';
import { readSide } from '../engine/load';
import { parseScenario, ScenarioError, type HostSettings, type Scenario, type Step } from '../engine/scenario';
import type { Phrase } from '../text/phrase';
import { viewsOf, type Details, type Focus } from '../views/view';
import type { View } from '../views/view-model';
import { decodeFile, encodeFile, type DecodedFile, type FileEncoding } from '../xml/file-encoding';
import { parseXml, type XmlError } from '../xml/parse';
import { placesIn } from '../xml/range';
import { runOf } from './last-run';
import { pack, unpacker, type Packed } from './packing';
import { REPAIR_FIRST } from './text';

export interface ViewRequest {
  text: string;
  /** Drawn in place of `text` when that is not well formed. */
  lastGoodText?: string;
  scenario: Played;
  /** The start of `scenario`, after which the output, the counts and the clock are shown. */
  cut?: Played;
  /** Why the steps are to be listed but not played. */
  refusal?: string;
  focus: Focus;
  /** The parts of the view that are left out, with their code, until a pane shows them. */
  details?: Detail[];
  /** More names for the tree, such as those of a replayed log. */
  loggers?: string[];
}

export type Detail = 'inspection' | 'explanation';

export type Checked = { ok: true; scenario: Scenario } | { ok: false; reason: string };

/** What the page can ask. Each request carries all that it needs, so that a fresh worker can take over at any time. */
export interface Service {
  ready(): void;
  view(request: Packed<ViewRequest>): Promise<Packed<View>>;
  plan(text: string, intent: Intent, host: HostSettings | undefined): Promise<Plan>;
  decode(bytes: Uint8Array): DecodedFile;
  encode(text: string, encoding: FileEncoding): Uint8Array;
  /** The encoding that a text's XML declaration names, when it is a known one. */
  declaredEncoding(text: string): FileEncoding | undefined;
  /** Says which renderer would print the object of an event that is not checked yet. */
  rendererFor(text: string, event: unknown, host: HostSettings | undefined): Promise<Phrase>;
  /** Events for the config's own loggers; none when it is not well formed. */
  suggestSteps(text: string, host: HostSettings | undefined): Step[];
  check(scenario: unknown): Checked;
  /** Calls a function of `features/NAME.ts`. */
  call(name: string, method: string, args: unknown[]): Promise<unknown>;
}

const EMPTY_CONFIG = '<log4net />';

async function loadDetails({ details = [] }: ViewRequest): Promise<Details> {
  const [forms, why] = await Promise.all([
    details.includes('inspection') ? import('../views/forms/inspection') : undefined,
    details.includes('explanation') ? import('../analysis/explain/explain') : undefined,
  ]);
  return { inspect: forms?.inspect, explain: why?.explain };
}

export function createService(): Service {
  const unpack = unpacker<ViewRequest>();
  const views = new WeakMap<Run, { names?: string; viewFor: ReturnType<typeof viewsOf> }>();

  function viewOf(run: Run, focus: Focus, details: Details, loggers?: string[]): View {
    const [known, names] = [views.get(run), loggers?.join('\n')];
    const viewFor = known && known.names === names ? known.viewFor : viewsOf(run, loggers);
    views.set(run, { names, viewFor });
    return viewFor(focus, details);
  }

  function view(request: ViewRequest, details: Details): View {
    const { text, scenario, cut, refusal, focus } = request;
    const run = runOf(text, scenario, refusal);
    if ('error' in run) return brokenView(request, details, run.error);
    const whole = viewOf(run, focus, details, request.loggers);
    const then = cut && !run.refusal ? runOf(text, cut) : undefined;
    if (!then || 'error' in then) return whole;
    const { outputs, appenders, clock } = viewOf(then, focus, {});
    return { ...whole, outputs, appenders, clock };
  }

  function brokenView(request: ViewRequest, details: Details, error: XmlError): View {
    const { text, lastGoodText = EMPTY_CONFIG, focus } = request;
    const earlier = { ...request, text: lastGoodText, lastGoodText: undefined, focus: { ...focus, cursor: undefined } };
    const lastGood = view(earlier, details);
    const pastLimit = error.cause === 'limit' ? error.message : undefined;
    return { ...lastGood, broken: true, highlight: [], brokenAt: placesIn(text)(error.range), pastLimit };
  }

  return {
    ready: () => undefined,
    async view(packed) {
      const request = unpack(packed);
      return pack(view(request, await loadDetails(request)));
    },
    decode: decodeFile,
    encode: encodeFile,
    declaredEncoding(text) {
      const name = /^<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"'>]*)/.exec(text)?.[1];
      const codec = name === undefined ? undefined : findEncoding(name, { runtime: 'netfx', os: 'windows' });
      // Of the encodings that have a byte-order mark, only UTF-8 is usually saved without it.
      return codec && codec.preamble.length !== 3 ? { name: codec.name, bom: codec.preamble.length > 0 } : undefined;
    },
    async rendererFor(text, event, host) {
      const { rendererLines } = await import('../analysis/explain/renderer');
      const parsed = parseXml(text);
      if (!parsed.ok) return ['Repair the XML to see which renderer takes it.'];
      const run = play(text, parsed.document, { ...parseScenario({ steps: [{ log: event }] }), host });
      return [...run.simulation.events].flatMap((trace) => rendererLines(run, trace)).flatMap((line) => line.text);
    },
    async plan(text, intent, settings) {
      // What the first event does not need is loaded when it is asked for.
      const { planEdit } = await import('../editing/plan');
      const side = readSide(text, settings);
      return side ? planEdit(text, side.configuration, intent, side.host) : { ok: false, reason: REPAIR_FIRST };
    },
    suggestSteps(text, settings) {
      const side = readSide(text, settings);
      return side ? defaultSteps(side.configuration) : [];
    },
    async call(name, method, args) {
      const loaded: Partial<Record<string, (...given: unknown[]) => unknown>> = await import(`./features/${name}.ts`);
      return loaded[method]?.(...args);
    },
    check(scenario) {
      try {
        return { ok: true, scenario: parseScenario(scenario) };
      } catch (error) {
        if (!(error instanceof ScenarioError)) throw error;
        return { ok: false, reason: error.message.replace(/^(host|steps\[\d+\](\.log)?)\./, '') };
      }
    },
  };
}
