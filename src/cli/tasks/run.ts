import type { Progress } from '../../worker/node-thread';
import {
  count,
  countEvents,
  defaultEvents,
  hasExpectations,
  runReport,
  type ExpectationResult,
  type Run,
  type Scenario,
  type Target,
} from '../..';
import { expectationsOf, malformedResult, runResult, skippedStepIn } from '../../api/results/run';
import { MalformedError } from '../../api/results/source';
import { loadConfigFile, type ConfigFile } from '../config-file';
import type { ConfigInput } from '../config-options';
import type { Input } from '../input';
import { STATUS, type Outcome } from '../outcome';
import { readScenario } from '../scenario-file';
import { asJson, asLines, printable } from '../terminal';
import { withCaveats } from './caveats';
import { jsonParts, printAhead } from './long-output';
import { runWatched } from './run-watched';

export interface RunInput {
  config: ConfigInput;
  scenario?: Input;
  /** Overrides the scenario's host. */
  target: Partial<Target>;
  format: 'json' | 'plain' | 'colour';
}

/** Past this, traces would take more memory than the output, and text is listed by destination instead. */
const MAX_TRACED_EVENTS = 100_000;

/** People read the text, so it shows only a sample of a large project's loggers. */
const MAX_LISTED_LOGGERS = 20;

function expectationLines(results: ExpectationResult[]): string {
  const failed = results.filter(({ passed }) => !passed);
  const total = `${results.length - failed.length} of ${count(results.length, 'expectation')} met`;
  return `\n${asLines([...failed.map(({ step, message }) => `Step ${step + 1}: ${message}`), total])}`;
}

function* reportParts(
  run: Run,
  { title: name, originOf }: ConfigFile,
  traces: boolean,
  colour: boolean,
): Generator<string> {
  for (const [index, [heading, lines]] of runReport(run, { name, originOf, traces }).entries()) {
    if (index > 0) yield '\n';
    yield colour ? `\x1b[1m${printable(heading)}\x1b[22m\n` : `${printable(heading)}\n`;
    for (const line of lines) yield line === '' ? '\n' : `  ${printable(line)}\n`;
  }
}

function runConfig(input: RunInput, progress: Progress): Outcome {
  const given = input.scenario && readScenario(input.scenario);
  const config = loadConfigFile(input.config, { ...given?.host, ...input.target });
  const isJson = input.format === 'json';
  const { steps, leftOut = 0 } = given
    ? { steps: given.steps }
    : defaultEvents(config.configuration, config.project, isJson ? Infinity : MAX_LISTED_LOGGERS);
  const scenario: Scenario = { version: 1, host: config.settings, steps };
  const traces = hasExpectations(scenario) || (!isJson && countEvents(scenario) <= MAX_TRACED_EVENTS);
  const run = runWatched(config, scenario, progress, traces);
  const expectations = expectationsOf(run);
  const status = expectations?.some(({ passed }) => !passed) ? STATUS.found : STATUS.done;
  if (isJson) {
    const output = printAhead(jsonParts(runResult(run, expectations)), progress);
    return withCaveats({ status, output, complaint: skippedStepIn(run) }, config);
  }
  const output = printAhead(reportParts(run, config, traces, input.format === 'colour'), progress);
  const notes =
    leftOut > 0
      ? [
          `Left out ${count(leftOut, 'logger')} of the project, each routed like one that is shown unless a filter tells them apart. --json fires them all.`,
        ]
      : [];
  return withCaveats({ status, notes, output: output + (expectations ? expectationLines(expectations) : '') }, config);
}

/** For this command, XML that is not well formed is a finding with an empty result, and not a refusal. */
export function runTask(input: RunInput, progress: Progress): Outcome {
  try {
    return runConfig(input, progress);
  } catch (error) {
    if (!(error instanceof MalformedError)) throw error;
    const output = input.format === 'json' ? asJson(malformedResult(error)) : undefined;
    return { status: STATUS.found, output, complaint: error.message };
  }
}
