import { checkExpectations, hasExpectations, type ExpectationResult } from '../../analysis/expectations/expectations';
import type { Target } from '../../catalog/target';
import { readConfiguration } from '../../config/read';
import { defaultSteps } from '../../engine/default-scenario';
import { resolveHost } from '../../engine/host';
import type { Scenario } from '../../engine/scenario';
import { countEvents, simulate } from '../../engine/simulate';
import { emptyResult } from '../../engine/trace';
import { count } from '../../text/phrase';
import type { Progress } from '../../worker/node-thread';
import { placesIn } from '../../xml/range';
import { parseConfigFile } from '../config-file';
import type { Input } from '../input';
import { STATUS, type Outcome } from '../outcome';
import { readScenario } from '../scenario-file';
import { asJson, asLines } from '../terminal';
import { jsonParts, printAhead } from './long-output';
import { runText } from './run-text';
import { watchEngine } from './watch-engine';

export interface RunInput {
  config: Input;
  scenario?: Input;
  /** Overrides the scenario's host. */
  target: Partial<Target>;
  format: 'json' | 'plain' | 'colour';
}

/** Past this, traces would take more memory than the output, and text is listed by destination instead. */
const MAX_TRACED_EVENTS = 100_000;

function verdictLines(verdicts: ExpectationResult[]): string {
  const failed = verdicts.filter(({ passed }) => !passed);
  const total = `${verdicts.length - failed.length} of ${count(verdicts.length, 'expectation')} met`;
  return `\n${asLines([...failed.map(({ step, message }) => `Step ${step + 1}: ${message}`), total])}`;
}

export function runTask(input: RunInput, progress: Progress): Outcome {
  const given = input.scenario && readScenario(input.scenario);
  const file = parseConfigFile(input.config);
  const isJson = input.format === 'json';
  if (!file.ok) {
    const { complaint } = file;
    const output = isJson ? asJson({ ...emptyResult(), errors: [complaint] }) : undefined;
    return { status: STATUS.found, output, complaint };
  }

  const settings = { ...given?.host, ...input.target };
  const host = resolveHost(settings, file.document);
  const configuration = readConfiguration(file.document, host);
  const scenario: Scenario = { version: 1, host: settings, steps: given?.steps ?? defaultSteps(configuration) };
  const events = countEvents(scenario);
  const traces = hasExpectations(scenario) || (!isJson && events <= MAX_TRACED_EVENTS);
  const simulation = watchEngine(configuration, file.text, progress, (observer) =>
    simulate(configuration, scenario, host, {
      traces,
      observer: { ...observer, event: (id) => progress.reach(id / events) },
    }),
  );
  const expectations = hasExpectations(scenario) ? checkExpectations(scenario, simulation) : undefined;
  const status = expectations?.some(({ passed }) => !passed) ? STATUS.found : STATUS.done;
  if (isJson) {
    // The result has no place for this, since it is the scenario's fault and nothing that log4net would report.
    const skipped = simulation.notices.find(({ code, severity }) => code === 'unknown-level' && severity === 'note');
    const output = printAhead(jsonParts({ ...simulation.result(), expectations }), progress);
    return { status, output, complaint: skipped?.message };
  }

  const run = { text: file.text, configuration, scenario, host, simulation, placeOf: placesIn(file.text) };
  const output = printAhead(
    runText(run, { name: file.name, events, traces, colour: input.format === 'colour' }),
    progress,
  );
  return { status, output: output + (expectations ? verdictLines(expectations) : '') };
}
