import { explain, plainText, whyNot, type EventSpec, type Explanation, type Run } from '../..';
import { InputError } from '../input-error';
import type { ExplainResult, ExplainStep } from '../output';
import { unknownLevel, type NamedConfig } from './source';

export interface AccountStep extends ExplainStep {
  /** The transform that holds the line, if the config itself does not. */
  file?: string;
}

export interface Account extends ExplainResult {
  steps: AccountStep[];
}

function stepsOf({ lines }: Explanation, { name, originOf }: NamedConfig): AccountStep[] {
  return lines.map(({ mark, depth, text, place }) => {
    const { line, file } = place ? originOf(place) : { line: undefined, file: name };
    return { mark, depth, text: plainText(text), line, file: file === name ? undefined : file };
  });
}

/** What the destinations have of the event, without headers and footers. */
function writtenIn({ simulation }: Run): Account['written'] {
  return simulation.outputs.flatMap(({ name, medium, log }) =>
    log
      .stored()
      .filter(({ events }) => events.length > 0 && medium !== 'foreign')
      .map(({ text }) => ({ appender: name, text })),
  );
}

/** Explains a run of `spec` alone. With `wanted`, it adds the edits that would get the event to that appender. */
export function explainResult(config: NamedConfig, run: Run, spec: EventSpec, wanted?: string): Account {
  const [event] = run.simulation.events;
  if (!event?.level) throw unknownLevel(config, spec.level);
  if (wanted !== undefined && !config.configuration.appenders.some(({ name }) => name === wanted))
    throw new InputError(`${config.name} has no appender named ${wanted}.`);
  const explanation = explain(run, event);
  return {
    headline: explanation.headline,
    steps: stepsOf(explanation, config),
    written: writtenIn(run),
    remedies: wanted === undefined ? undefined : whyNot(config, spec, wanted),
  };
}
