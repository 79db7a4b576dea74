import type { EventTrace, Gate, StoredEntry } from '../../engine/trace';
import { count, describeTimes } from '../../text/phrase';
import type { Range } from '../../xml/range';
import { deliveriesOf, isTaken, participleOf, type Delivery } from '../routing/deliveries';
import { isFault, resultOf } from '../routing/event-result';
import type { Run } from '../run/run';
import { absenceLines } from './absences';
import { followsReload } from './after-reload';
import { aftermathOf, entriesByGate, isThrownAway } from './aftermath';
import { decisionSentence, outcomeSentence, thresholdSentence } from './appenders';
import type { Explanation, WhyLine } from './explanation';
import { cutSentence, levelSentence, loggerSentence, repositorySentence, STOPS } from './loggers';
import { nearMissLines } from './near-misses';
import { providerSentence } from './provider';
import { rendererLines } from './renderer';
import { routeOf } from './route';
import type { Sentence } from './sentence';
import { unknownLines } from './unknowns';

/** A forwarding loop can make thousands of gates. Only this many get a route of their own to play. */
const MAX_PLAYED_GATES = 200;
/** Only this many gates are put into words, since each sentence looks at all the gates before it. */
const MAX_TOLD_GATES = 5000;

function sentenceOf(run: Run, event: EventTrace, gate: Gate, index: number): Sentence | undefined {
  switch (gate.kind) {
    case 'provider':
      return providerSentence(gate);
    case 'stopped':
      return ['stop', [STOPS[gate.cause]]];
    case 'repository':
      return repositorySentence(event, gate);
    case 'level':
      return levelSentence(event, gate);
    case 'logger':
      return loggerSentence(run, event, gate);
    case 'arrival':
      return undefined;
    case 'threshold':
      return thresholdSentence(event, gate);
    case 'filter':
      return decisionSentence(run, event, gate);
    case 'outcome':
      return outcomeSentence(run, event, gate, index);
  }
}

/** The XML that a gate points to. A default has none of its own, so it points to where it would be set. */
function rangeOf(run: Run, event: EventTrace, gate: Gate): Range | undefined {
  if (gate.range || gate.kind === 'provider' || followsReload(run, event)) return gate.range;
  const { loggers, section, abort } = run.configuration;
  if (gate.kind === 'stopped' && abort) return abort.element.startTag;
  const root = gate.kind === 'level' ? loggers.findLast(({ name }) => name === null) : undefined;
  return root?.element.startTag ?? section?.startTag;
}

function gateLines(run: Run, event: EventTrace, entries: ReadonlyMap<number, StoredEntry>): WhyLine[] {
  const lines: WhyLine[] = [];
  const depths = new Map<string, number>();
  const taken = new Set(
    event.gates.flatMap((gate) => (gate.kind === 'outcome' && isTaken(gate.outcome) ? gate.appender : [])),
  );
  event.gates.slice(0, MAX_TOLD_GATES).forEach((gate, index) => {
    if (gate.kind === 'arrival') {
      depths.set(gate.appender, 'appender' in gate.from ? (depths.get(gate.from.appender) ?? 1) + 1 : 1);
    }
    const sentence = sentenceOf(run, event, gate, index);
    if (!sentence) return;
    const [mark, text] = sentence;
    const appender = 'appender' in gate ? gate.appender : undefined;
    const depth = appender === undefined ? 0 : (depths.get(appender) ?? 1);
    const place = run.placeOf(rangeOf(run, event, gate));
    const isGoneWrong = gate.kind === 'stopped' || (gate.kind === 'outcome' && isFault(gate.outcome));
    const route =
      index < MAX_PLAYED_GATES ? routeOf({ logger: event.logger, gates: event.gates.slice(0, index + 1) }) : undefined;
    lines.push({
      mark,
      isFiltered: (mark === 'stop' && !isGoneWrong) || undefined,
      text,
      depth,
      place,
      appender,
      isMissed: (appender !== undefined && mark === 'stop' && !taken.has(appender)) || undefined,
      route,
    });
    const entry = entries.get(index);
    if (!entry || gate.kind !== 'outcome') return;
    for (const [mark, text] of aftermathOf(run, event, gate, entry))
      lines.push({ mark, text, depth: depth + 1, place, appender, route });
  });
  if (event.gates.length > MAX_TOLD_GATES)
    lines.push({ mark: 'aside', depth: 0, text: ['Its way goes on, and is too long to list.'] });
  const last = event.gates.findLast((gate) => gate.kind === 'logger');
  if (last && last.logger !== null && !last.additive) {
    const [mark, text] = cutSentence(last);
    lines.push({ mark, text, depth: 0, place: run.placeOf(last.range), route: routeOf(event) });
  }
  return lines;
}

/** Counts the appenders that put the event out in one way, as in "written by 2 appenders". */
function tallyOf(deliveries: readonly Delivery[], participle: 'written' | 'sent'): string[] {
  const names = deliveries.flatMap(({ fate, gate, appender }) =>
    fate === 'written' && participleOf(gate) === participle ? appender : [],
  );
  const repeater = names.find((name, index) => names.indexOf(name) < index);
  if (repeater === undefined) return names.length > 0 ? [`${participle} by ${count(names.length, 'appender')}`] : [];
  const others = new Set(names).size - 1;
  const rest = others > 0 ? `, and by ${count(others, 'other')}` : '';
  return [`${participle} ${describeTimes(names.filter((name) => name === repeater).length)} by ${repeater}${rest}`];
}

function headlineOf(event: EventTrace, entries: readonly StoredEntry[]): string {
  const deliveries = deliveriesOf(event);
  const tally = [...tallyOf(deliveries, 'written'), ...tallyOf(deliveries, 'sent')].join(', ');
  if (tally) {
    const gone = entries.filter(isThrownAway).length;
    const isAll = gone === deliveries.filter(({ fate }) => fate === 'written').length;
    const loss = isAll ? ', then thrown away' : `; ${count(gone, 'line')} later thrown away`;
    return tally.charAt(0).toUpperCase() + tally.slice(1) + (gone > 0 ? loss : '');
  }
  if (deliveries.some(({ fate }) => fate === 'held')) return 'Waiting in a buffer';
  const { result, tone } = resultOf(event);
  const isSent = deliveries.length > 0 && deliveries.every(({ gate }) => participleOf(gate) === 'sent');
  return tone === 'bad' || tone === 'filtered' ? `Not ${isSent ? 'sent' : 'written'}: ${result}` : result;
}

/** Puts the engine's trace of one event into sentences. */
export function explain(run: Run, event: EventTrace): Explanation {
  const entries = entriesByGate(run, event);
  const unknowns = unknownLines(run, event);
  const isGuess = unknowns.length > 0 || event.gates.some((gate) => gate.kind === 'filter' && !gate.simulated);
  return {
    event: event.id,
    headline: headlineOf(event, [...entries.values()]) + (isGuess ? ' (rests on an unknown)' : ''),
    lines: [
      ...gateLines(run, event, entries),
      ...unknowns,
      ...nearMissLines(run, event),
      ...rendererLines(run, event),
      ...absenceLines(run, event),
    ],
    route: routeOf(event),
  };
}
