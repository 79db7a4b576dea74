import { caveatsOf } from '../..';
import type { ConfigFile } from '../config-file';
import type { Outcome } from '../outcome';

/** Adds to what goes to standard error what the projects gave, what the transforms warn of, and that a config ran as a build that was not recorded. */
export function withCaveats(outcome: Outcome, ...configs: ConfigFile[]): Outcome {
  const sentences = new Set([...configs.flatMap(({ host }) => caveatsOf(host)), outcome.complaint ?? []].flat());
  const oneForEachProject = configs.filter(
    ({ project }, index) => index === configs.findIndex((one) => one.project?.project === project?.project),
  );
  const notes = new Set([
    ...oneForEachProject.flatMap(({ taken }) => taken),
    ...configs.flatMap(({ warnings }) => warnings),
    ...(outcome.notes ?? []),
  ]);
  return {
    ...outcome,
    ...(notes.size > 0 && { notes: [...notes] }),
    ...(sentences.size > 0 && { complaint: [...sentences].join(' ') }),
  };
}
