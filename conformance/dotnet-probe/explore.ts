// Usage: explore.ts SEED SCALE [TOPIC...]. Compares fresh random questions with the real runtimes and records nothing.
import { compareRows, type Topic } from '../../src/dotnet/testing/recorded';
import { drawWith } from './questions/random';
import { QUESTIONS, recordRows } from './topics';

const [seed = '2', scale = '10', ...chosen] = process.argv.slice(2);

for (const topic of (chosen.length > 0 ? chosen : Object.keys(QUESTIONS)) as Topic[]) {
  const rows = recordRows(topic, drawWith(Number(seed), Number(scale)));
  for (const runtime of ['net', 'netfx'] as const) {
    const { differences, known, declined } = compareRows(topic, rows, runtime);
    console.log(
      `${topic} on ${runtime}: ${rows.length} asked, ${declined} not simulated, ${known} known to differ, ${differences.length} differ`,
    );
    const shortest = differences.map((difference) => JSON.stringify(difference)).sort((a, b) => a.length - b.length);
    for (const line of shortest.slice(0, 15)) console.log(`  ${line}`);
    if (differences.length > 0) process.exitCode = 1;
  }
}
