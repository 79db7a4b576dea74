// The package's entry. All that it exports is a promise to other programs, and docs/api.md describes it.
import {
  caveatsOf,
  check as checkText,
  defaultSteps,
  diff as diffOf,
  hasExpectations,
  LimitError,
  run as runScenario,
  ScenarioError,
  type LoadedConfig,
  type Scenario as ParsedScenario,
} from '..';
import { configOf, configTextOf, eventOf, fieldsOf, hostOf, optionalTextOf, scenarioOf } from './arguments';
import type { CheckOptions, DiffOptions, ExplainOptions, LogEvent, Scenario } from './input';
import { InputError } from './input-error';
import type { Caveats, DiffResult, ExplainResult, Problem, RunResult } from './output';
import { placerFor, problemResult } from './results/check';
import { loadSides } from './results/diff';
import { explainResult } from './results/explain';
import { expectationsOf, malformedResult, runResult, skippedStepIn } from './results/run';
import { MalformedError } from './results/source';

export { InputError } from './input-error';
export type { CheckOptions, DiffOptions, ExplainOptions, Host, LogEvent, Scenario, Step } from './input';
export type { Change, DiffResult, Edit, ExplainResult, Fix, Problem, RunResult } from './output';

/** Gives the caller one class of error for all that is wrong with the input. */
function refusing<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof LimitError || error instanceof ScenarioError ? new InputError(error.message) : error;
  }
}

/** The copy has no undefined field, and shares nothing with the engine's caches. */
const asPlainData = <Data>(data: Data): Data => JSON.parse(JSON.stringify(data)) as Data;

function caveatsFor(configs: LoadedConfig[], another?: string): Caveats {
  const caveats = [...new Set([...configs.flatMap(({ host }) => caveatsOf(host)), another ?? []].flat())];
  return caveats.length > 0 ? { caveats } : {};
}

/**
 * Names the mistakes in a config, in the order of its text. XML that is not well formed is one of them.
 *
 * @param config The text of a log4net.config, App.config or Web.config.
 * @throws {InputError} If an argument is wrong, or the config is past a limit.
 */
export function check(config: string, options: CheckOptions = {}): Problem[] {
  return refusing(() => {
    const text = configTextOf('config', config);
    const given = fieldsOf('options', options, ['host', 'file']);
    const file = optionalTextOf('file', given.file);
    const problems = checkText(text, hostOf('host', given.host), file).map(placerFor(text, true));
    return problems.map((problem) => problemResult(file ?? 'config', problem));
  });
}

/**
 * Plays a scenario on a config, and gives what log4net would write. It touches no real file and opens no connection.
 * For XML that is not well formed, the result is empty and has the cause in `errors`.
 *
 * @throws {InputError} If an argument is wrong, or the run is past a limit.
 */
export function run(config: string, scenario: Scenario = {}): RunResult {
  try {
    return refusing(() => {
      const { host, steps } = scenarioOf(scenario);
      const loaded = configOf('config', config, host);
      const whole: ParsedScenario = { version: 1, host, steps: steps ?? defaultSteps(loaded.configuration) };
      const played = runScenario(loaded, whole, { traces: hasExpectations(whole) });
      return { ...runResult(played, expectationsOf(played)), ...caveatsFor([loaded], skippedStepIn(played)) };
    });
  } catch (error) {
    if (error instanceof MalformedError) return malformedResult(error);
    throw error;
  }
}

/**
 * Says where one event goes, and why.
 *
 * @throws {InputError} If an argument is wrong, the XML is not well formed, or it lacks the level or the appender.
 */
export function explain(config: string, event: LogEvent, options: ExplainOptions = {}): ExplainResult {
  return refusing(() => {
    const given = fieldsOf('options', options, ['host', 'whyNot']);
    const loaded = configOf('config', config, hostOf('host', given.host));
    const log = eventOf(event);
    const played = runScenario(loaded, { version: 1, steps: [{ log }] }, { traces: true });
    const result = explainResult(loaded, played, log, optionalTextOf('whyNot', given.whyNot));
    return asPlainData({ ...result, ...caveatsFor([loaded]) });
  });
}

/**
 * Says what changes in who logs what, and where. Two spellings of one behaviour are no change.
 *
 * @throws {InputError} If an argument is wrong, or the XML of either side is not well formed.
 */
export function diff(before: string, after: string, options: DiffOptions = {}): DiffResult {
  return refusing(() => {
    const given = fieldsOf('options', options, ['host', 'newHost']);
    const sides = loadSides(
      (host) => configOf('before', before, host),
      (host) => configOf('after', after, host),
      hostOf('host', given.host),
      hostOf('newHost', fieldsOf('newHost', given.newHost ?? {}, ['log4net', 'runtime', 'os'])),
    );
    return asPlainData({ ...diffOf(...sides), ...caveatsFor(sides) });
  });
}
