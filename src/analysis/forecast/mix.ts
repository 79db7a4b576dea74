import type { Scenario } from '../../engine/scenario';
import type { Share } from './load';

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
