import type { EventTrace } from '../../engine/trace';
import { count, named, phrase, type Phrase } from '../../text/phrase';
import type { Run } from '../run/run';
import { followsReload } from './after-reload';
import type { GateOf, Sentence } from './sentence';

export const STOPS: Record<GateOf<'stopped'>['cause'], string> = {
  'not-configured': 'log4net is not configured, so it drops every event.',
  'leading-dot': 'This release of log4net throws as it makes a logger whose name starts with a dot.',
  'unknown-level': 'This config has no such level, so the event cannot be logged.',
  'application-dead': 'The application died before it could log this.',
};

/** The value of ALL, which no level is below. */
const LOWEST_LEVEL = -(2 ** 31);

/** A threshold that can stop no event gets no sentence. */
export function repositorySentence({ levelName }: EventTrace, gate: GateOf<'repository'>): Sentence | undefined {
  if (gate.passed && gate.threshold.value === LOWEST_LEVEL) return undefined;
  const threshold = gate.threshold.name;
  if (!gate.passed) return ['stop', phrase`${levelName} is below the repository’s threshold, ${threshold}.`];
  return [gate.range ? 'pass' : 'aside', phrase`${levelName} passes the repository’s threshold, ${threshold}.`];
}

export function levelSentence({ logger, levelName }: EventTrace, gate: GateOf<'level'>): Sentence {
  const source =
    gate.owner === logger
      ? phrase`is set to ${gate.level.name}`
      : phrase`inherits ${gate.level.name} from ${named(gate.owner)}`;
  return [
    gate.passed ? 'pass' : 'stop',
    phrase`${named(logger)} ${source}, so ${levelName} is ${gate.passed ? 'on' : 'off'}.`,
  ];
}

/** Says that an ancestor's level plays no part, since people expect it to stop the events that come up from below. */
function idleLevel(run: Run, event: EventTrace, gate: GateOf<'logger'>): Phrase {
  const isAsOnScreen = gate.range !== undefined || !followsReload(run, event);
  const level = isAsOnScreen ? run.simulation.loggerState(gate.logger).level : undefined;
  if (!level || !event.level || level.value <= event.level.value) return [];
  return phrase` ${gate.logger ?? 'Root'}’s own level, ${level.name}, plays no part.`;
}

export function loggerSentence(run: Run, event: EventTrace, gate: GateOf<'logger'>): Sentence {
  const way = event.gates.filter((other) => other.kind === 'logger');
  const earlier = way.slice(0, way.indexOf(gate));
  const below = earlier.at(-1);
  const wasHandedOn = earlier.some(({ appenders }) => appenders > 0);
  const who = named(gate.logger);
  const appenders = gate.appenders === 1 ? 'appender' : count(gate.appenders, 'appender');
  const deed = gate.appenders === 0 ? 'has no appender' : `hands it to its ${appenders}`;
  let text = phrase`${who} ${deed}.`;
  if (below && gate.appenders === 0) {
    text = phrase`${named(below.logger)} is additive, so it goes up to ${who}, which ${deed}.`;
  } else if (below) {
    text = phrase`${named(below.logger)} is additive, so ${who} ${deed}${wasHandedOn ? ' too' : ''}.`;
  }
  const isDeadEnd = gate === way.at(-1) && gate.appenders === 0 && !wasHandedOn;
  const ending = isDeadEnd ? ' So nothing writes it.' : '';
  return [isDeadEnd ? 'stop' : 'up', phrase`${text}${ending}${idleLevel(run, event, gate)}`];
}

export function cutSentence({ logger }: GateOf<'logger'>): Sentence {
  return ['end', phrase`${named(logger)} is not additive, so no logger above it gets the event.`];
}
