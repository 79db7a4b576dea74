import assert from 'node:assert/strict';
import { build, type Rolldown } from 'vite';
import { readCases, topics } from '../../conformance/case-file';
import type { Recording } from './compare-cases';
import type { Session } from './webdriver';

/** Every recorded case, each on one of its builds in turn. */
export const RECORDINGS: Recording[] = topics()
  .flatMap((topic) => readCases(topic))
  .flatMap((recorded, index) => {
    const chosen = [...recorded.expected][index % recorded.expected.size];
    return chosen ? [{ ...recorded, build: chosen[0], expected: chosen[1] }] : [];
  });

/** The engine leans on the browser for regular expressions, time zones, sorting and letter case. */
export async function replayRecordings(session: Session): Promise<void> {
  const [bundle] = (await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib: { entry: 'scripts/browsers/compare-cases.ts', name: 'cases', formats: ['iife'] } },
  })) as Rolldown.RolldownOutput[];
  const script = `${bundle?.output[0].code}; return cases.differences(arguments[0]);`;
  const differences = JSON.parse(await session.run<string>(script, JSON.stringify(RECORDINGS))) as string[];
  assert(differences.length === 0, differences.join('\n'));
}
