import { caveatsOf, type LoadedConfig } from '../..';
import type { Outcome } from '../outcome';

/** Adds to what goes to standard error that a config ran as a build that was not recorded. */
export function withCaveats(outcome: Outcome, ...configs: LoadedConfig[]): Outcome {
  const sentences = new Set([...configs.flatMap(({ host }) => caveatsOf(host)), outcome.complaint ?? []].flat());
  return sentences.size > 0 ? { ...outcome, complaint: [...sentences].join(' ') } : outcome;
}
