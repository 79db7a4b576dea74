import type { Build } from './builds';
import type { Case } from './case-file';
import { NEEDS_WINDOWS, record } from './recorder';

/** The cases with new results for these builds. A case that cannot run on one gets no result for it, and is reported unless it needs .NET Framework on Windows. */
export async function recordCases(cases: readonly Case[], builds: readonly Build[]): Promise<Case[]> {
  const updated = cases.map((old) => ({ ...old, expected: new Map(old.expected) }));
  for (const build of builds) {
    const recordings = await record(build, cases);
    for (const [index, { name, expected }] of updated.entries()) {
      const recording = recordings[index] ?? { failure: 'The recorder gave no answer.' };
      if ('failure' in recording) {
        if (!recording.failure.startsWith(NEEDS_WINDOWS))
          console.log(`${name} cannot be recorded on ${build}: ${recording.failure.split('\n')[0]}`);
        expected.delete(build);
      } else expected.set(build, recording);
    }
  }
  return updated;
}
