import type { EventTrace } from '../../engine/trace';
import { deliveriesOf, participleOf, type Fate } from './deliveries';

/** With `filtered`, the config left the event out, which is what it is for. Only `bad` is a fault. */
export type Tone = 'good' | 'neutral' | 'filtered' | 'bad';

const STOPS = {
  'not-configured': 'not configured',
  'unknown-level': 'unknown level',
  'application-dead': 'crashed',
  'leading-dot': 'name refused',
};
const KEPT: readonly Fate[] = ['written', 'held', 'not-simulated'];
const LOSSES: readonly [Fate, string][] = [
  ['failed', 'failed'],
  ['lost', 'lost in a crash'],
  ['discarded', 'discarded'],
  ['filter', 'denied by a filter'],
  ['threshold', 'below threshold'],
];

/** The appender meant to keep the event, and did not. */
export const isFault = (fate: Fate): boolean => fate === 'failed' || fate === 'lost';

/** What became of an event, in a few words. */
export function resultOf(event: EventTrace): { result: string; tone: Tone } {
  for (const gate of event.gates) {
    if (gate.kind === 'stopped') return { result: STOPS[gate.cause], tone: 'bad' };
    if (gate.kind === 'provider' && !gate.passed) return { result: 'dropped by the host', tone: 'filtered' };
    if (gate.kind === 'repository' && !gate.passed) return { result: `below ${gate.threshold.name}`, tone: 'filtered' };
    if (gate.kind === 'level' && !gate.passed) return { result: `below ${gate.level.name}`, tone: 'filtered' };
  }
  const deliveries = deliveriesOf(event);
  const kept = deliveries.filter(({ fate }) => KEPT.includes(fate));
  if (kept.length === 0) {
    const loss = LOSSES.find(([fate]) => deliveries.some((delivery) => delivery.fate === fate));
    return { result: loss?.[1] ?? 'no appender', tone: loss && isFault(loss[0]) ? 'bad' : 'filtered' };
  }
  if (kept.length <= 2 && kept.every(({ fate }) => fate === 'written')) {
    return { result: kept.map(({ appender }) => appender).join(', '), tone: 'good' };
  }
  const words = kept.map(({ fate, gate }) => (fate === 'written' ? participleOf(gate) : fate.replace('-', ' ')));
  const counts = ['written', 'sent', 'held', 'not simulated'].flatMap((word) => {
    const number = words.filter((one) => one === word).length;
    return number > 0 ? [`${number} ${word}`] : [];
  });
  return { result: counts.join(', '), tone: 'neutral' };
}
