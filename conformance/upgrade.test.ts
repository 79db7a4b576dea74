import { expect, test } from 'vitest';
import { diff, load, parseScenario } from '../src';
import { builds, type Build } from './builds';
import { readCases, topics, type Case } from './case-file';
import { firstDifference } from './compare';
import { completeScenario } from './scenario-json';

/** Each build with the next release on its runtime, and with the same release on the other runtime. */
const NEIGHBOURS = builds.flatMap((build, index) => {
  const [version, runtime] = build.split('-');
  const others = builds.filter(
    (other, at) =>
      (at === index + 1 && other.endsWith(`-${runtime}`)) || (at > index && other.startsWith(`${version}-`)),
  );
  return others.map((other) => [build, other] as const);
});

/** Whether diff reports a change for the case's config, or for one that it reloads. */
function reportsChange({ config, scenario }: Case, pair: readonly Build[]): boolean {
  const reloaded = scenario.steps.flatMap(({ reload }) => (typeof reload === 'string' ? reload : []));
  return [config, ...reloaded].some((text) => {
    const [before, after] = pair.map((build) => load(text, parseScenario(completeScenario(scenario, build)).host));
    // XML that only one build takes makes diff refuse, with the cause.
    if (before?.ok !== after?.ok) return true;
    return before?.ok && after?.ok && diff(before.config, after.config).changes.length > 0;
  });
}

// Neighbours are the hardest pairs, since the fewest rows differ between them.
test.each(topics())('%s: where two builds gave different results, diff reports a change', (topic) => {
  const missed = readCases(topic).flatMap((recorded) =>
    NEIGHBOURS.flatMap((pair) => {
      const [one, other] = pair.map((build) => recorded.expected.get(build));
      const difference = one && other && firstDifference(one, other);
      return difference && !reportsChange(recorded, pair)
        ? `${recorded.name}, ${pair.join(' to ')}: ${difference}`
        : [];
    }),
  );
  expect(missed).toEqual([]);
});
