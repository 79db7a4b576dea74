import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { builds, parseBuilds, type Build } from './builds';
import { readCases, topics, writeCases, type Case } from './case-file';
import { firstDifference } from './compare';
import { writeMetadata } from './metadata';
import { recordCases } from './record-cases';
import { record, recordMetadata } from './recorder';
import type { ScenarioJson } from './scenario-json';

const usage = `npx tsx conformance/record-command.ts [TOPIC...] [--build BUILD]...
npx tsx conformance/record-command.ts --play CONFIG [--scenario FILE] [--build BUILD]... [--internal-log]`;

const fiveLevels: ScenarioJson = {
  steps: ['DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL'].map((level) => ({
    log: { logger: 'Shop.Orders', level, message: `${level} message` },
  })),
};

function reportChanges(topic: string, before: Case, after: Case | undefined): void {
  for (const [build, old] of before.expected) {
    const now = after?.expected.get(build);
    const change = now ? firstDifference(old, now) : 'no longer recordable';
    if (change) console.log(`${topic}/${before.name} changed on ${build}: ${change}`);
  }
}

async function recordTopic(topic: string, chosen: readonly Build[]): Promise<void> {
  if (!topics().includes(topic)) throw new Error(`Unknown topic "${topic}"; use one of ${topics().join(', ')}.`);
  const before = readCases(topic);
  const after = await recordCases(before, chosen);
  before.forEach((old, index) => reportChanges(topic, old, after[index]));
  writeCases(topic, after);
  console.log(`${topic}: ${after.length} cases`);
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      build: { type: 'string', multiple: true },
      play: { type: 'string' },
      scenario: { type: 'string' },
      'internal-log': { type: 'boolean' },
    },
  });
  const chosen = values.build?.flatMap(parseBuilds) ?? builds;
  if (values.play) {
    const config = fs.readFileSync(values.play, 'utf8');
    const scenario = values.scenario
      ? (JSON.parse(fs.readFileSync(values.scenario, 'utf8')) as ScenarioJson)
      : fiveLevels;
    for (const build of chosen) {
      const [result] = await record(build, [{ config, scenario }], { internalLog: values['internal-log'] });
      console.log(JSON.stringify({ build, ...result }, null, 2));
    }
    return;
  }
  if (positionals.length === 0) for (const build of chosen) writeMetadata(build, recordMetadata(build));
  for (const topic of positionals.length ? positionals : topics()) await recordTopic(topic, chosen);
}

await main().catch((error: Error) => {
  console.error(`${error.message}\n\n${usage}`);
  process.exitCode = 2;
});
