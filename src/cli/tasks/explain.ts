import type { Progress } from '../../worker/node-thread';
import { describeTarget, type EventSpec, type Remedy, type Target } from '../..';
import { explainResult, type Account, type AccountStep } from '../../api/results/explain';
import { loadConfigFile } from '../config-file';
import type { ConfigInput } from '../config-options';
import type { Input } from '../input';
import { STATUS, type Outcome } from '../outcome';
import { readScenario } from '../scenario-file';
import { asBlocks, asJson } from '../terminal';
import { withCaveats } from './caveats';
import { runWatched } from './run-watched';

export interface ExplainInput {
  config: ConfigInput;
  /** Only its host counts. */
  scenario?: Input;
  target: Partial<Target>;
  event: EventSpec;
  /** The appender that the event should get to. */
  whyNot?: string;
  json: boolean;
}

const MARKS = { pass: '✓', stop: '✗', up: '↑', hold: '…', end: '⊖', aside: '–' };

type Written = Account['written'][number];

function stepLine({ mark, depth, text, line, file }: AccountStep): string {
  return `${'  '.repeat(depth)}${MARKS[mark]} ${text}${line ? ` (line ${line}${file ? ` of ${file}` : ''})` : ''}`;
}

function writtenLines({ appender, text }: Written): string[] {
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);
  return [appender, ...lines.map((line) => `  | ${line}`)];
}

function remedyLines(wanted: string, remedies: Remedy[], written: Written[]): string[] {
  if (remedies.length === 0) {
    const isThere = written.some(({ appender }) => appender === wanted);
    return [isThere ? `It gets to ${wanted} already.` : `No small edit gets it to ${wanted}.`];
  }
  return [
    `To get it to ${wanted}:`,
    ...remedies.flatMap(({ steps, effects }) => [`- ${steps.join(' ')}`, ...effects.map((effect) => `    ${effect}`)]),
  ];
}

export function explainTask(input: ExplainInput, progress: Progress): Outcome {
  const given = input.scenario && readScenario(input.scenario);
  const config = loadConfigFile(input.config, { ...given?.host, ...input.target });
  const run = runWatched(config, { version: 1, steps: [{ log: input.event }] }, progress);
  const wanted = input.whyNot;
  const account = explainResult(config, run, input.event, wanted);
  if (input.json) return withCaveats({ status: STATUS.done, output: asJson(account) }, config);

  const { headline, steps, written, remedies } = account;
  const [event] = run.simulation.events;
  const blocks = [
    [`${event?.level?.name} from ${event?.logger}, on ${describeTarget(config.host)}: ${headline}`],
    steps.map(stepLine),
    written.flatMap(writtenLines),
    wanted === undefined ? [] : remedyLines(wanted, remedies ?? [], written),
  ];
  return withCaveats({ status: STATUS.done, output: asBlocks(blocks) }, config);
}
