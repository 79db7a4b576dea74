import { builds } from './builds';
import { type Case, writeCases } from './case-file';
import { recordCases } from './record-cases';
import { starterCases } from './starters';

const starters = starterCases();
const cases = new Map<string, Case>(starters.map((starter) => [starter.name, { ...starter, expected: new Map() }]));
for (const build of builds) {
  const offered = starters.flatMap(({ name, builds }) => (builds.includes(build) && cases.get(name)) || []);
  for (const recorded of await recordCases(offered, [build])) cases.set(recorded.name, recorded);
}
writeCases('starters', [...cases.values()]);
console.log(`starters: ${cases.size} cases`);
