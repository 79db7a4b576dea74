import type { Progress } from '../../worker/node-thread';
import {
  describeTarget,
  explain,
  plainText,
  whyNot,
  type EventSpec,
  type Explanation,
  type Remedy,
  type Run,
  type Target,
} from '../..';
import { loadConfigFile, unknownLevel, type ConfigFile } from '../config-file';
import type { ConfigInput } from '../config-options';
import type { Input } from '../input';
import { InputError, STATUS, type Outcome } from '../outcome';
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

/** One line of the account. Its fields are those of the JSON output. */
interface AccountStep {
  mark: keyof typeof MARKS;
  depth: number;
  text: string;
  line?: number;
  /** The transform that holds the line, if the config itself does not. */
  file?: string;
}

interface Written {
  appender: string;
  text: string;
}

function stepsOf({ lines }: Explanation, { name, originOf }: ConfigFile): AccountStep[] {
  return lines.map(({ mark, depth, text, place }) => {
    const { line, file } = place ? originOf(place) : { line: undefined, file: name };
    return { mark, depth, text: plainText(text), line, file: file === name ? undefined : file };
  });
}

/** What the destinations have of the event, without headers and footers. */
function writtenIn({ simulation }: Run): Written[] {
  return simulation.outputs.flatMap(({ name, medium, log }) =>
    log
      .stored()
      .filter(({ events }) => events.length > 0 && medium !== 'foreign')
      .map(({ text }) => ({ appender: name, text })),
  );
}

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
  const [event] = run.simulation.events;
  if (!event?.level) throw unknownLevel(config, input.event.level);
  const wanted = input.whyNot;
  if (wanted !== undefined && !config.configuration.appenders.some(({ name }) => name === wanted))
    throw new InputError(`${config.name} has no appender named ${wanted}.`);

  const explanation = explain(run, event);
  const { headline } = explanation;
  const steps = stepsOf(explanation, config);
  const written = writtenIn(run);
  const remedies = wanted === undefined ? undefined : whyNot(config, input.event, wanted);
  if (input.json)
    return withCaveats({ status: STATUS.done, output: asJson({ headline, steps, written, remedies }) }, config);

  const blocks = [
    [`${event.level.name} from ${event.logger}, on ${describeTarget(config.host)}: ${headline}`],
    steps.map(stepLine),
    written.flatMap(writtenLines),
    wanted === undefined ? [] : remedyLines(wanted, remedies ?? [], written),
  ];
  return withCaveats({ status: STATUS.done, output: asBlocks(blocks) }, config);
}
