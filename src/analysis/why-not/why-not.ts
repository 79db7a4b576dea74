import type { Host } from '../../config/host';
import type { Configuration } from '../../config/model';
import { readConfiguration } from '../../config/read';
import type { Intent } from '../../editing/intent';
import { planEdit } from '../../editing/plan';
import type { Step } from '../../engine/scenario';
import { simulate } from '../../engine/simulate';
import type { EventTrace } from '../../engine/trace';
import { parseXml } from '../../xml/parse';
import { applyEdits, type TextEdit } from '../../xml/range';
import { composeEdits } from '../../xml/splice-compose';
import { routingDiffOf } from '../diff/diff';
import { isTaken } from '../routing/deliveries';
import { movesFor, type Move } from './moves';

export interface Remedy {
  /** What to do, one sentence for each edit. */
  steps: string[];
  edits: TextEdit[];
  /** What else changes in who logs what where, the wanted change included. */
  effects: string[];
}

interface Attempt {
  text: string;
  configuration: Configuration;
  moves: Move[];
  rounds: TextEdit[][];
}

const MAX_EDITS = 4;
const MAX_ATTEMPTS = 60;
const MAX_REMEDIES = 4;

function editsFor({ text, configuration }: Attempt, action: Intent | TextEdit[], host: Host): TextEdit[] {
  if (Array.isArray(action)) return action;
  const plan = planEdit(text, configuration, action, host);
  return plan.ok ? plan.edits : [];
}

function after(attempt: Attempt, move: Move, host: Host): Attempt | undefined {
  const edits = editsFor(attempt, move.action, host);
  const text = applyEdits(attempt.text, edits);
  const parsed = edits.length > 0 ? parseXml(text) : undefined;
  if (!parsed?.ok) return undefined;
  return {
    text,
    configuration: readConfiguration(parsed.document, host),
    moves: [...attempt.moves, move],
    rounds: [...attempt.rounds, edits],
  };
}

const arrives = ({ gates }: EventTrace, appender: string): boolean =>
  gates.some((gate) => gate.kind === 'outcome' && gate.appender === appender && isTaken(gate.outcome));

type LogStep = Extract<Step, { log: unknown }>;

const traceAlone = (configuration: Configuration, host: Host, { log }: LogStep): EventTrace | undefined =>
  simulate(configuration, { version: 1, steps: [{ log }] }, host).events.get(0);

/** Whether the event gets to the appender when no other step is played. */
export function arrivesAlone(configuration: Configuration, host: Host, step: LogStep, appender: string): boolean {
  const trace = traceAlone(configuration, host, step);
  return trace !== undefined && arrives(trace, appender);
}

/**
 * The shortest series of edits after which the engine takes this event to the appender, the narrowest first. Each edit
 * removes what stops the event next. Empty when the event gets there already, or when nothing is found.
 */
export function whyNot(
  text: string,
  configuration: Configuration,
  host: Host,
  step: LogStep,
  appender: string,
): Remedy[] {
  const seen = new Set([text]);
  const queue: Attempt[] = [{ text, configuration, moves: [], rounds: [] }];
  const found: Attempt[] = [];
  for (const attempt of queue) {
    const trace = traceAlone(attempt.configuration, host, step);
    if (!trace || (found[0] && attempt.moves.length > found[0].moves.length)) break;
    if (arrives(trace, appender)) found.push(attempt);
    else if (attempt.moves.length < MAX_EDITS) {
      for (const move of movesFor({ ...attempt, host }, trace, appender)) {
        const next = seen.size < MAX_ATTEMPTS ? after(attempt, move, host) : undefined;
        if (next && !seen.has(next.text)) queue.push(next);
        if (next) seen.add(next.text);
      }
    }
  }
  return found
    .filter(({ moves }) => moves.length > 0)
    .slice(0, MAX_REMEDIES)
    .map((attempt) => ({
      steps: attempt.moves.map(({ title }) => title),
      edits: composeEdits(text.length, attempt.rounds),
      effects: routingDiffOf({ configuration, host }, { configuration: attempt.configuration, host }).map(
        (change) => change.text,
      ),
    }));
}
