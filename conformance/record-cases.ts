import type { Build } from './builds';
import type { Case } from './case-file';
import { record } from './recorder';

/** The cases with new results for these builds. A case that cannot run on one is reported and gets no result for it. */
export async function recordCases(cases: readonly Case[], builds: readonly Build[]): Promise<Case[]> {
  const updated = cases.map((old) => ({ ...old, expected: new Map(old.expected) }));
  for (const build of builds) {
    const recordings = await record(build, cases);
    for (const [index, { name, expected }] of updated.entries()) {
      const recording = recordings[index] ?? { failure: 'The recorder gave no answer.' };
      if ('failure' in recording) {
        console.log(`${name} cannot be recorded on ${build}: ${recording.failure.split('\n')[0]}`);
        expected.delete(build);
      } else expected.set(build, recording);
    }
  }
  return updated;
}
