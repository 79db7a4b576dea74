import { explain } from '../../analysis/explain/explain';
import { whyNot } from '../../analysis/why-not/why-not';
import { describeTarget, type Target } from '../../catalog/target';
import type { EventSpec, Scenario } from '../../engine/scenario';
import { simulate } from '../../engine/simulate';
import { diagnose } from '../../rules/check';
import { plainText } from '../../text/phrase';
import type { Progress } from '../../worker/node-thread';
import { placesIn } from '../../xml/range';
import type { Input } from '../input';
import { InputError, STATUS, type Outcome } from '../outcome';
import { readScenario } from '../scenario-file';
import { asJson, asLines } from '../terminal';
import { load } from './loaded';
import { watchEngine } from './watch-engine';

export interface ExplainInput {
  config: Input;
  /** Only its host counts. */
  scenario?: Input;
  target: Partial<Target>;
  event: EventSpec;
  /** The appender that the event should get to. */
  whyNot?: string;
  json: boolean;
}

const MARKS = { pass: '✓', stop: '✗', up: '↑', hold: '…', end: '⊖', aside: '–' };

export function explainTask(input: ExplainInput, progress: Progress): Outcome {
  const { name, text, configuration, host } = load(
    input.config,
    input.scenario && readScenario(input.scenario),
    input.target,
  );
  const step = { log: input.event };
  const scenario: Scenario = { version: 1, steps: [step] };
  const simulation = watchEngine(configuration, text, progress, (observer) =>
    simulate(configuration, scenario, host, { observer }),
  );
  const [event] = simulation.events;
  if (!event?.level)
    throw new InputError(
      `${name} has no level ${input.event.level}. Use DEBUG, INFO, WARN, ERROR, FATAL, or one that it declares.`,
    );
  const { whyNot: target } = input;
  if (target !== undefined && !configuration.appenders.some((appender) => appender.name === target))
    throw new InputError(`${name} has no appender named ${target}.`);

  const why = explain({ text, configuration, scenario, host, simulation, placeOf: placesIn(text) }, event);
  const steps = why.lines.map(({ mark, depth, text: phrase, place }) => ({
    mark,
    depth,
    text: plainText(phrase),
    line: place?.line,
  }));
  const written = simulation.outputs.flatMap(({ name: appender, medium, entries }) =>
    entries
      .filter(({ events }) => events.length > 0 && medium !== 'foreign')
      .map((entry) => ({ appender, text: entry.text })),
  );
  const remedies =
    target === undefined ? undefined : whyNot({ text, configuration, host }, input.event, target, diagnose);
  if (input.json) return { status: STATUS.done, output: asJson({ headline: why.headline, steps, written, remedies }) };

  const isThere = written.some(({ appender }) => appender === target);
  const advice = remedies?.length
    ? [`To get it to ${target}:`]
    : remedies
      ? [isThere ? `It gets to ${target} already.` : `No small edit gets it to ${target}.`]
      : [];
  const blocks = [
    [`${event.level.name} from ${event.logger}, on ${describeTarget(host)}: ${why.headline}`],
    steps.map(
      (one) => `${'  '.repeat(one.depth)}${MARKS[one.mark]} ${one.text}${one.line ? ` (line ${one.line})` : ''}`,
    ),
    written.flatMap((one) => [
      one.appender,
      ...one.text
        .replace(/\r?\n$/, '')
        .split(/\r?\n/)
        .map((line) => `  | ${line}`),
    ]),
    [
      ...advice,
      ...(remedies ?? []).flatMap((remedy) => [
        `- ${remedy.steps.join(' ')}`,
        ...remedy.effects.map((effect) => `    ${effect}`),
      ]),
    ],
  ];
  return {
    status: STATUS.done,
    output: blocks
      .filter((block) => block.length > 0)
      .map(asLines)
      .join('\n'),
  };
}
