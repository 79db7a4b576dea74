import type { LoadedConfig } from '../../config/model';
import type { Intent } from '../../editing/intent';
import { planEdit } from '../../editing/plan';
import { loadOnSameHost } from '../../engine/load';
import { providerGate } from '../../engine/provider';
import type { EventSpec } from '../../engine/scenario';
import { simulate } from '../../engine/simulate';
import type { EventTrace } from '../../engine/trace';
import { applyEdits, type TextEdit } from '../../xml/range';
import { composeEdits } from '../../xml/splice-compose';
import { routingDiffOf } from '../diff/diff';
import { isTaken } from '../routing/deliveries';
import { movesFor, type Diagnose, type Move } from './moves';

export interface Remedy {
  /** What to do, one sentence for each edit. */
  steps: string[];
  edits: TextEdit[];
  /** What else changes in who logs what where, the wanted change included. */
  effects: string[];
  /** The first step lies outside the config, in the host's filter rules, so `edits` does not make it. */
  startsByHand?: boolean;
}

/** A config after some moves. */
interface Attempt {
  config: LoadedConfig;
  moves: Move[];
  /** The edits of each move, each against the text that the move before it left. */
  rounds: TextEdit[][];
}

const MAX_EDITS = 4;
const MAX_ATTEMPTS = 60;
const MAX_REMEDIES = 4;

function editsFor(config: LoadedConfig, action: Intent | TextEdit[]): TextEdit[] {
  if (Array.isArray(action)) return action;
  const plan = planEdit(config, action);
  return plan.ok ? plan.edits : [];
}

function after(attempt: Attempt, move: Move): Attempt | undefined {
  const edits = editsFor(attempt.config, move.action);
  if (edits.length === 0) return undefined;
  const config = loadOnSameHost(attempt.config, applyEdits(attempt.config.text, edits));
  return config && { config, moves: [...attempt.moves, move], rounds: [...attempt.rounds, edits] };
}

const arrives = ({ gates }: EventTrace, appender: string): boolean =>
  gates.some((gate) => gate.kind === 'outcome' && gate.appender === appender && isTaken(gate.outcome));

const traceAlone = ({ configuration, host }: LoadedConfig, log: EventSpec): EventTrace | undefined =>
  simulate(configuration, { version: 1, steps: [{ log }] }, host).events.get(0);

/** Whether the event gets to the appender when no other step is played. */
export function arrivesAlone(config: LoadedConfig, event: EventSpec, appender: string): boolean {
  const trace = traceAlone(config, event);
  return trace !== undefined && arrives(trace, appender);
}

/** No edit of the config gets past the host's filter. So the first step is a rule there, and the search goes on behind it. */
function pastProvider(
  config: LoadedConfig,
  event: EventSpec,
  appender: string,
  diagnose: Diagnose,
): Remedy[] | undefined {
  const { provider } = config.host;
  const gate = provider && providerGate(provider, event);
  if (!gate || gate.passed || gate.isEmpty) return undefined;
  const { logLevel: level, rule } = gate;
  // A wildcard can make a category longer than the logger's name, and no rule for that name would then win.
  const category = rule?.category && rule.category.length > event.logger.length ? rule.category : event.logger;
  const rules = [...(provider.rules ?? []), { category, level, forProvider: rule?.forProvider }];
  const opened = { ...config, host: { ...config.host, provider: { ...provider, rules } } };
  const place = rule?.origin ? `${rule.origin.file}, near line ${rule.origin.line}` : 'appsettings.json';
  const step = `Allow ${level} for ${category} in ${place}.`;
  const rest = arrivesAlone(opened, event, appender)
    ? [{ steps: [], edits: [], effects: [] }]
    : searchRemedies(opened, event, appender, diagnose);
  const effects = routingDiffOf(config, opened).map((change) => change.text);
  return rest.map((one) => ({
    steps: [step, ...one.steps],
    edits: one.edits,
    effects: [...effects, ...one.effects],
    startsByHand: true,
  }));
}

/**
 * The shortest series of edits after which the engine takes this event to the appender, the narrowest first. Each edit
 * removes what stops the event next. Empty when the event gets there already, or when nothing is found.
 */
export function searchRemedies(config: LoadedConfig, event: EventSpec, appender: string, diagnose: Diagnose): Remedy[] {
  const byHand = pastProvider(config, event, appender, diagnose);
  if (byHand) return byHand;
  const seen = new Set([config.text]);
  const queue: Attempt[] = [{ config, moves: [], rounds: [] }];
  const found: Attempt[] = [];
  for (const attempt of queue) {
    const trace = traceAlone(attempt.config, event);
    if (!trace || (found[0] && attempt.moves.length > found[0].moves.length)) break;
    if (arrives(trace, appender)) found.push(attempt);
    else if (attempt.moves.length < MAX_EDITS) {
      for (const move of movesFor({ ...attempt.config, diagnose }, trace, appender)) {
        const next = seen.size < MAX_ATTEMPTS ? after(attempt, move) : undefined;
        if (next && !seen.has(next.config.text)) queue.push(next);
        if (next) seen.add(next.config.text);
      }
    }
  }
  return found
    .filter(({ moves }) => moves.length > 0)
    .slice(0, MAX_REMEDIES)
    .map((attempt) => ({
      steps: attempt.moves.map(({ title }) => title),
      edits: composeEdits(config.text.length, attempt.rounds),
      effects: routingDiffOf(config, attempt.config).map((change) => change.text),
    }));
}
