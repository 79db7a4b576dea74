import { caveatsOf } from '../..';
import type { ConfigFile } from '../config-file';
import type { Outcome } from '../outcome';

/** Adds to what goes to standard error the configs' notes, and that a config ran as a build that was not recorded. */
export function withCaveats(outcome: Outcome, ...configs: ConfigFile[]): Outcome {
  const sentences = new Set([...configs.flatMap(({ host }) => caveatsOf(host)), outcome.complaint ?? []].flat());
  const notes = new Set([...configs.flatMap((config) => config.notes), ...(outcome.notes ?? [])]);
  return {
    ...outcome,
    ...(notes.size > 0 && { notes: [...notes] }),
    ...(sentences.size > 0 && { complaint: [...sentences].join(' ') }),
  };
}
