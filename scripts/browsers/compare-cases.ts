// This file is bundled and run in the browser.
import type { Build } from '../../conformance/builds';
import { firstDifference, type Result } from '../../conformance/compare';
import { simulate } from '../../conformance/engine';
import type { Input } from '../../conformance/scenario-json';

export interface Recording extends Input {
  name: string;
  build: Build;
  expected: Result;
}

/** Takes and gives JSON, since a driver may reorder an object's keys or refuse half a surrogate pair. */
export function differences(recordings: string): string {
  const found = (JSON.parse(recordings) as Recording[]).flatMap((recording) => {
    const difference = firstDifference(recording.expected, simulate(recording.build, recording));
    return difference ? [`${recording.name} on ${recording.build}: ${difference}`] : [];
  });
  return JSON.stringify(found);
}
