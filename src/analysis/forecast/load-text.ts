import type { Scenario } from '../../engine/scenario';
import type { Share } from './load';

const UNITS = new Map([
  ['s', 1000],
  ['min', 60_000],
  ['h', 3_600_000],
  ['d', 86_400_000],
  ['w', 7 * 86_400_000],
  ['y', 365 * 86_400_000],
]);

/** Such as `90min`, `12 hours` or `1y`, in ms. A bare number is days. */
export function parseSpan(text: string): number | undefined {
  const [, number, unit = 'd'] = /^\s*(\d+(?:\.\d+)?)\s*(?:(s|min|h|d|w|y)[a-z]*)?\s*$/.exec(text.toLowerCase()) ?? [];
  return Number(number) * (UNITS.get(unit) ?? NaN) || undefined;
}

const UNIT_NAMES = { y: 'year', d: 'day', h: 'hour', min: 'minute', s: 'second' };

/** The same span as text that `parseSpan` reads. */
export function spanText(milliseconds: number): string {
  const spellings = Object.entries(UNIT_NAMES).map(([unit, name]) => ({
    name,
    number: milliseconds / (UNITS.get(unit) ?? NaN),
  }));
  const { name, number } = spellings.find((one) => Number.isInteger(one.number)) ?? {
    name: 'second',
    number: milliseconds / 1000,
  };
  return `${number} ${name}${number === 1 ? '' : 's'}`;
}

/** The scenario's events, each as often as it is fired. With `sized`, each has the length of its own message. */
export function mixOf({ steps }: Pick<Scenario, 'steps'>, sized = false): Share[] {
  const shares = new Map<string, Share>();
  for (const step of steps) {
    if (!('log' in step) || step.repeat === 0) continue;
    const { logger, level, message = '' } = step.log;
    const messageSize = sized ? message.length : undefined;
    const key = JSON.stringify([logger, level, messageSize]);
    shares.set(key, { logger, level, messageSize, weight: (shares.get(key)?.weight ?? 0) + (step.repeat ?? 1) });
  }
  return [...shares.values()];
}
