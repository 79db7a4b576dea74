import { shortName } from '../../catalog/catalog';
import { filterChain } from '../../config/values';
import type { EventTrace, Gate, Outcome } from '../../engine/trace';
import { listed } from '../../text/listed';
import { code, describeTimes, named, phrase, type Phrase } from '../../text/phrase';
import { participleOf } from '../routing/deliveries';
import type { Run } from '../run/run';
import { appenderAt } from './after-reload';
import { describeRelease } from './buffer-release';
import type { WhyLine } from './explanation';
import { filterSentence } from './filter-sentences';
import type { GateOf, Sentence } from './sentence';

const OUTCOMES: Record<Outcome, [WhyLine['mark'], string]> = {
  written: ['pass', 'wrote it'],
  forwarded: ['pass', 'passed it on'],
  held: ['hold', 'put it in its buffer'],
  discarded: ['stop', 'threw it out of its lossy buffer'],
  lost: ['stop', 'lost it in the crash'],
  failed: ['stop', 'could not write it'],
  'not-simulated': ['aside', 'got it, but what it does with it is not simulated'],
};

const SENDING: Partial<Record<Outcome, string>> = { written: 'sent it', failed: 'could not send it' };

export function thresholdSentence({ levelName }: EventTrace, gate: GateOf<'threshold'>): Sentence {
  const who = named(gate.appender);
  return gate.passed
    ? ['pass', phrase`${levelName} passes ${who}’s threshold, ${gate.threshold.name}.`]
    : ['stop', phrase`${who} dropped it: ${levelName} is below its threshold, ${gate.threshold.name}.`];
}

function filterName(run: Run, event: EventTrace, gate: GateOf<'filter'>): Phrase {
  const owner = appenderAt(run, event, gate);
  const filter = owner && filterChain(owner)[gate.index];
  if (!filter) return ['filter'];
  if (filter.origin !== 'built-in') return phrase`filter ${code(shortName(filter.typeName))}`;
  return phrase`filter “${filterSentence(filter, run.host)}”`;
}

export function decisionSentence(run: Run, event: EventTrace, gate: GateOf<'filter'>): Sentence {
  const who = named(gate.appender);
  const filter = filterName(run, event, gate);
  if (!gate.simulated) return ['aside', phrase`${who}’s ${filter} is not simulated, and is taken to pass it on.`];
  if (gate.decision === 'deny') return ['stop', phrase`${who} dropped it: its ${filter} denied it.`];
  if (gate.decision === 'accept') return ['pass', phrase`${who}’s ${filter} accepted it.`];
  return ['aside', phrase`${who}’s ${filter} did not decide.`];
}

/** Says that the event is written more than once. `own` holds the appender's gates before this write. */
function repetition(own: readonly Gate[], participle: string): Phrase {
  const writes = own.filter((gate) => gate.kind === 'outcome' && gate.outcome === 'written').length + 1;
  if (writes === 1) return [];
  const senders = own.flatMap((gate) => (gate.kind === 'arrival' ? gate.from : []));
  const names = new Set(senders.map((from) => ('logger' in from ? from.logger : from.appender)));
  const from = listed(
    [...names].map((name) => [named(name)]),
    'and',
  );
  return phrase` again, so it is ${participle} ${describeTimes(writes)}: it comes from ${from}${names.size === 1 ? ' each time' : ''}`;
}

function waiting(run: Run, event: EventTrace, gate: GateOf<'outcome'>): string {
  const owner = appenderAt(run, event, gate);
  const buffer = run.simulation.outputs.find(({ name }) => name === gate.appender)?.buffer;
  return owner ? ` ${describeRelease(owner, buffer?.events.includes(event.id) ? buffer : undefined, run.host)}` : '';
}

/** Gates are shared objects that can occur twice, so `index` says which occurrence is meant. */
export function outcomeSentence(run: Run, event: EventTrace, gate: GateOf<'outcome'>, index: number): Sentence {
  const [mark, plainVerb] = OUTCOMES[gate.outcome];
  const verb = (gate.sends && SENDING[gate.outcome]) || plainVerb;
  const own = event.gates.slice(0, index).filter((other) => 'appender' in other && other.appender === gate.appender);
  const previous = own.at(-1);
  const wasHeld = previous?.kind === 'outcome' && previous.outcome === 'held';
  const when = gate.atShutdown ? 'At shutdown, ' : wasHeld ? 'Later, ' : '';
  let detail: Phrase = gate.outcome === 'written' ? repetition(own, participleOf(gate)) : [];
  if (gate.reason) detail = [`: ${gate.reason.replace(/\.$/, '')}`];
  const wasUndecided = previous?.kind === 'filter' && previous.decision === 'neutral';
  if (detail.length === 0 && wasUndecided && mark === 'pass') detail = [': no filter denied it'];
  const caveat = gate.sends && gate.outcome === 'written' ? ' Whether it arrives is not simulated.' : '';
  const sequel = gate.outcome === 'held' ? waiting(run, event, gate) : caveat;
  return [mark, phrase`${when}${named(gate.appender)} ${verb}${detail}.${sequel}`];
}
