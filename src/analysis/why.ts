import type { AppenderConfig } from '../config/model';
import type { EventTrace, Gate, Outcome } from '../engine/trace';
import { deliveriesOf, isDropped, type Delivery } from './deliveries';
import { code, count, named, phrase, type Phrase } from './phrase';
import type { Run } from './run';
import { resultOf } from './step-rows';
import { findAppender, lineage } from './subjects';
import type { Explanation, Route, WhyLine } from './view-model';

type Sentence = [mark: WhyLine['mark'], text: Phrase];
type GateOf<Kind extends Gate['kind']> = Extract<Gate, { kind: Kind }>;

const STOPS: Record<GateOf<'stopped'>['cause'], string> = {
  'not-configured': 'log4net is not configured, so it drops every event.',
  'unknown-level': 'This config has no such level, so the event cannot be logged.',
  'application-dead': 'The application died before it could log this.',
};

const OUTCOMES: Record<Outcome, [WhyLine['mark'], string]> = {
  written: ['pass', 'wrote it'],
  forwarded: ['pass', 'passed it on'],
  held: ['hold', 'put it in its buffer'],
  discarded: ['stop', 'threw it out of its lossy buffer'],
  lost: ['stop', 'lost it in the crash'],
  failed: ['stop', 'could not write it'],
  'not-simulated': ['aside', 'got it, but what it does with it is not simulated'],
};

function levelSentence({ logger, levelName }: EventTrace, gate: GateOf<'level'>): Sentence {
  const source =
    gate.owner === logger
      ? phrase`is set to ${gate.level.name}`
      : phrase`inherits ${gate.level.name} from ${named(gate.owner)}`;
  return [
    gate.passed ? 'pass' : 'stop',
    phrase`${named(logger)} ${source}, so ${levelName} is ${gate.passed ? 'on' : 'off'}.`,
  ];
}

function loggerSentence(event: EventTrace, gate: GateOf<'logger'>): Sentence | undefined {
  const who = named(gate.logger);
  const earlier = event.gates.slice(0, event.gates.indexOf(gate));
  const below = earlier.filter((other) => other.kind === 'logger').findLast(({ appenders }) => appenders > 0);
  if (gate.appenders === 0) {
    return gate.logger === null && !below ? ['stop', phrase`No logger up to ${who} has an appender.`] : undefined;
  }
  const appenders = gate.appenders === 1 ? 'appender' : count(gate.appenders, 'appender');
  if (!below) return ['up', phrase`${who} hands it to its ${appenders}.`];
  return ['up', phrase`${named(below.logger)} is additive, so ${who} hands it to its ${appenders} too.`];
}

function filterSentence(gate: GateOf<'filter'>): Sentence {
  const who = named(gate.appender);
  const filter = `filter ${gate.index + 1}`;
  if (!gate.simulated) return ['aside', phrase`${who}’s ${filter} is not simulated, and is taken to pass it on.`];
  if (gate.decision === 'deny') return ['stop', phrase`${who} dropped it: its ${filter} denied it.`];
  if (gate.decision === 'accept') return ['pass', phrase`${who}’s ${filter} accepted it.`];
  return ['aside', phrase`${who}’s ${filter} did not decide.`];
}

/** Gates that could not have stopped anything have no sentence. */
function sentenceOf(event: EventTrace, gate: Gate): Sentence | undefined {
  const level = event.levelName;
  switch (gate.kind) {
    case 'stopped':
      return ['stop', [STOPS[gate.cause]]];
    case 'repository':
      if (!gate.passed) return ['stop', phrase`${level} is below the repository’s threshold, ${gate.threshold.name}.`];
      return gate.range && ['pass', phrase`${level} passes the repository’s threshold, ${gate.threshold.name}.`];
    case 'level':
      return levelSentence(event, gate);
    case 'logger':
      return loggerSentence(event, gate);
    case 'arrival':
      return undefined;
    case 'threshold':
      return gate.passed
        ? ['pass', phrase`${level} passes ${named(gate.appender)}’s threshold, ${gate.threshold.name}.`]
        : [
            'stop',
            phrase`${named(gate.appender)} dropped it: ${level} is below its threshold, ${gate.threshold.name}.`,
          ];
    case 'filter':
      return filterSentence(gate);
    case 'outcome': {
      const [mark, verb] = OUTCOMES[gate.outcome];
      const when = gate.atShutdown ? 'At shutdown, ' : '';
      const reason = gate.reason ? `: ${gate.reason.replace(/\.$/, '')}` : '';
      return [mark, phrase`${when}${named(gate.appender)} ${verb}${reason}.`];
    }
  }
}

function gateLines(run: Run, event: EventTrace): WhyLine[] {
  const lines: WhyLine[] = [];
  const depths = new Map<string, number>();
  for (const gate of event.gates) {
    if (gate.kind === 'arrival') {
      depths.set(gate.appender, 'appender' in gate.from ? (depths.get(gate.from.appender) ?? 1) + 1 : 1);
    }
    const sentence = sentenceOf(event, gate);
    const depth = 'appender' in gate ? (depths.get(gate.appender) ?? 1) : 0;
    if (sentence) lines.push({ mark: sentence[0], text: sentence[1], depth, place: run.placeOf(gate.range) });
  }
  const last = event.gates.findLast((gate) => gate.kind === 'logger');
  if (last && last.logger !== null && !last.additive) {
    const text = phrase`${named(last.logger)} is not additive, so no logger above it gets the event.`;
    lines.push({ mark: 'aside', text, depth: 0, place: run.placeOf(last.range) });
  }
  return lines;
}

function absence({ configuration }: Run, appender: AppenderConfig): Phrase {
  const refersToIt = ({ refs }: Pick<AppenderConfig, 'refs'>): boolean => refs.some((ref) => ref.target === appender);
  const owners = [...configuration.loggers, ...configuration.appenders].filter(refersToIt);
  const who = named(appender.name);
  if (appender.state === 'failed') return phrase`${who} could not be loaded.`;
  if (owners.length === 0) return phrase`${who} is not attached to any logger.`;
  const names = [...new Set(owners.map(({ name }) => name ?? 'root'))];
  const more = names.length > 3 ? ` and ${names.length - 3} more` : '';
  return phrase`${who} is not on this route: it belongs to ${names.slice(0, 3).join(', ')}${more}.`;
}

function absenceLines(run: Run, event: EventTrace): WhyLine[] {
  if (!event.gates.some(({ kind }) => kind === 'logger')) return [];
  const reached = new Set(event.gates.flatMap((gate) => (gate.kind === 'arrival' ? [gate.appender] : [])));
  return run.configuration.appenders
    .filter((one) => !reached.has(one.name) && findAppender(run.configuration, { appender: one.name }) === one)
    .map((one) => ({ mark: 'aside', depth: 0, text: absence(run, one), place: run.placeOf(one.element.startTag) }));
}

/** Which renderer prints the event's object; nothing for an event with a text message. */
export function rendererLines(run: Run, event: EventTrace): WhyLine[] {
  const step = run.scenario.steps[event.step];
  if (!step || !('log' in step) || step.log.object === undefined) return [];
  if (event.renderer === undefined) {
    return [{ mark: 'aside', depth: 0, text: ['log4net’s default renderer prints its object.'] }];
  }
  const renderer = run.configuration.renderers.findLast(({ renderingClass }) => renderingClass === event.renderer);
  const caveat = renderer?.origin === 'foreign' ? ' It is not simulated: the output shows the default text.' : '';
  const text = phrase`The renderer ${code(event.renderer)} takes its object.${caveat}`;
  return [{ mark: 'aside', depth: 0, text, place: run.placeOf(renderer?.element.startTag) }];
}

function routeOf(event: EventTrace, deliveries: Delivery[]): Route {
  const last = event.gates.findLast((gate) => gate.kind === 'logger');
  const names = lineage(event.logger);
  return {
    loggers: names.slice(0, last ? names.indexOf(last.logger) + 1 : 1),
    stopped: !last,
    hops: deliveries.map(({ from, appender, fate }) => ({ from, appender, stopped: isDropped(fate) })),
  };
}

function headlineOf(event: EventTrace, deliveries: Delivery[]): string {
  const written = deliveries.filter(({ fate }) => fate === 'written');
  const writers = new Set(written.map(({ appender }) => appender)).size;
  if (written.length > writers) return `Written ${written.length} times by ${count(writers, 'appender')}`;
  if (writers > 0) return `Written by ${count(writers, 'appender')}`;
  if (deliveries.some(({ fate }) => fate === 'held')) return 'Waiting in a buffer';
  const { result, tone } = resultOf(event);
  return tone === 'bad' ? `Not written: ${result}` : result;
}

/** Puts the engine's trace of one event into sentences. */
export function explain(run: Run, event: EventTrace): Explanation {
  const deliveries = deliveriesOf(event);
  return {
    event: event.id,
    headline: headlineOf(event, deliveries),
    lines: [...rendererLines(run, event), ...gateLines(run, event), ...absenceLines(run, event)],
    route: routeOf(event, deliveries),
  };
}
