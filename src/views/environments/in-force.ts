import type { play } from '../../analysis/run/play';
import type { Run } from '../../analysis/run/run';
import type { StartedScenario } from '../../analysis/start-up/model';
import { playStarted } from '../../analysis/start-up/played';
import type { LoadedConfig } from '../../config/model';
import { loadOrThrow, tryLoad } from '../../engine/load';
import { applyTransforms } from '../../project/transforms/apply';
import type { Source, TextOrigin } from '../../project/transforms/model';
import { ownerOf } from '../../project/transforms/owner';
import { parseXml } from '../../xml/parse';
import { placesIn, type Place, type Range } from '../../xml/range';
import type { ChosenEnvironment, PageHost, TransformFailure } from './model';

/** The text that log4net reads in an environment. When the transforms fail, it is the base file's. */
export interface TextInForce {
  text: string;
  failure?: TransformFailure;
  origins: TextOrigin[];
  /** Traces a range of `text` to the base file or to a transform. */
  placeOf(range: Range | undefined): Place | undefined;
}

/** The page asks many questions about the open text, the text as it was opened, and a few reloads. */
const MOST_REMEMBERED = 6;

const remembered = new Map<string, TextInForce>();

function transformed(base: string, { transforms }: ChosenEnvironment): TextInForce {
  const inBase = placesIn(base);
  const files = transforms.map(({ path, text }) => ({ path, placeOf: placesIn(text) }));
  function placeOfSource({ transform = -1, range }: Source): Place | undefined {
    const file = files[transform];
    const place = (file?.placeOf ?? inBase)(range);
    return place && file ? { ...place, file: file.path } : place;
  }
  const failed = (failure: TransformFailure): TextInForce => ({ text: base, failure, origins: [], placeOf: inBase });

  const texts = transforms.map((file) => file.text);
  const { text, messages, origins } = applyTransforms(base, texts);
  const errors = messages.filter(({ severity }) => severity === 'error');
  // Imported code may define what the other errors miss, so it is the cause to name.
  const error = errors.find(({ cause }) => cause === 'import') ?? errors[0];
  if (error) return failed({ message: error.message, place: placeOfSource(error) });
  const parsed = parseXml(text);
  if (!parsed.ok) return failed({ message: `What it makes cannot be read. ${parsed.error.message}` });
  return { text, origins, placeOf: (range) => range && placeOfSource(ownerOf(text, origins, range)) };
}

export function textInForce(base: string, environment: ChosenEnvironment): TextInForce {
  const key = JSON.stringify(environment.transforms) + base;
  const result = remembered.get(key) ?? transformed(base, environment);
  remembered.delete(key);
  remembered.set(key, result);
  for (const old of [...remembered.keys()].slice(0, -MOST_REMEMBERED)) remembered.delete(old);
  return result;
}

/** What the host's environment makes of a text. */
export function textOn(base: string, host: PageHost | undefined): string {
  return host?.environment ? textInForce(base, host.environment).text : base;
}

/** Loads the config that runs in the host's environment. A query that asks what log4net does starts from this. */
export function loadInForce(base: string, host: PageHost | undefined): LoadedConfig | undefined {
  return tryLoad(textOn(base, host), host);
}

/** A scenario's other texts are versions of the base file, so they are transformed too. */
export function scenarioInForce(scenario: StartedScenario): StartedScenario {
  const host: PageHost | undefined = scenario.host;
  if (!host?.environment) return scenario;
  return {
    ...scenario,
    startsFrom: scenario.startsFrom && textOn(scenario.startsFrom, host),
    steps: scenario.steps.map((step) => ('reload' in step ? { ...step, reload: textOn(step.reload, host) } : step)),
  };
}

function traced(run: Run, inForce: TextInForce): Run {
  const { asReadAt } = run;
  return {
    ...run,
    placeOf: (range) => inForce.placeOf(run.placeOf(range)),
    asReadAt: asReadAt && ((event) => traced(asReadAt(event), inForce)),
  };
}

/** Plays what the scenario's environment makes of `base`. The run's places lie in the base file or in a transform. */
export const playInForce: typeof play = (base, scenario, refusal, options) => {
  const host: PageHost | undefined = scenario.host;
  if (!host?.environment) return playStarted(base, scenario, refusal, options);
  const inForce = textInForce(base.text, host.environment);
  return traced(playStarted(loadOrThrow(inForce.text, host), scenarioInForce(scenario), refusal, options), inForce);
};
