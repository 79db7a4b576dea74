import { parseArgs } from 'node:util';
import { builds, parseBuild, type Build } from '../builds';
import { readCases, writeCases, type Case } from '../case-file';
import { firstDifference } from '../compare';
import { simulate } from '../engine';
import { recordCases } from '../record-cases';
import type { Recorder } from '../recorder';
import type { Input } from '../scenario-json';
import { openCachedRecorder } from './cached-recorder';
import { toInput } from './draft';
import { generate } from './generate';
import { shrink } from './shrink';
import { generateForWindows } from './windows';

const usage =
  'npx tsx conformance/fuzz/command.ts [--build BUILD] [--count N] [--seed N] [--from INDEX] [--show N] [--keep] [--windows]';
const keptTopic = 'fuzzed';

interface Comparison {
  readonly difference?: string;
  /** Why the real library gave no result to compare with. */
  readonly skipped?: string;
}

async function compareWithReal(build: Build, recorder: Recorder, input: Input): Promise<Comparison> {
  const real = await recorder.play(input);
  if ('failure' in real) return { skipped: real.failure.split('\n')[0] };
  try {
    return { difference: firstDifference(real, simulate(build, input)) };
  } catch (error) {
    const topOfStack = String((error as Error).stack).split('\n', 3);
    return { difference: `throws\n  ${topOfStack.join('\n')}` };
  }
}

/** The first word of a difference, such as `stdout` or `file`. Shrinking keeps it. */
const partOf = (difference: string | undefined): string | undefined => difference?.split(/\s/, 1)[0];

function wholeNumber(name: string, text: string): number {
  if (!/^\d+$/.test(text)) throw new Error(`--${name} must be a whole number, not "${text}".`);
  return Number(text);
}

function describe({ name, config, scenario }: Case, difference: string | undefined): string {
  const lines = [scenario.host ?? [], scenario.steps].flat().map((part) => JSON.stringify(part));
  return `--- ${name}\n${config.replace(/\n {4,}|\n {2}(?=<\/)/g, '')}${lines.join('\n')}\n${difference}\n`;
}

async function keep(found: readonly Case[]): Promise<void> {
  const kept = readCases(keptTopic);
  const added = found.filter(({ name }) => !kept.some((old) => old.name === name));
  writeCases(keptTopic, [...kept, ...(await recordCases(added, builds))]);
  console.log(`Kept ${added.length} in conformance/cases/${keptTopic}.yaml.`);
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      build: { type: 'string', default: '3.6.0-net' },
      count: { type: 'string', default: '500' },
      seed: { type: 'string', default: '1' },
      from: { type: 'string', default: '0' },
      show: { type: 'string', default: '5' },
      keep: { type: 'boolean' },
      windows: { type: 'boolean' },
    },
  });
  const build = parseBuild(values.build);
  const number = (name: 'count' | 'seed' | 'from' | 'show'): number => wholeNumber(name, values[name]);
  const count = number('count');
  const seed = number('seed');
  const from = number('from');
  const show = number('show');
  const recorder = openCachedRecorder(build);
  const found: Case[] = [];
  const differing: number[] = [];
  const skips = new Map<string, number>();
  try {
    for (let index = from; index < from + count; index++) {
      const draft = (values.windows ? generateForWindows : generate)(seed, index);
      const { difference, skipped } = await compareWithReal(build, recorder, toInput(draft));
      if (skipped) skips.set(skipped, (skips.get(skipped) ?? 0) + 1);
      if (!difference) continue;
      differing.push(index);
      if (differing.length > show) continue;
      const smallest = await shrink(draft, async (candidate) => {
        const comparison = await compareWithReal(build, recorder, toInput(candidate));
        return partOf(comparison.difference) === partOf(difference);
      });
      const small: Case = {
        name: `${build}${values.windows ? '-windows' : ''}-seed-${seed}-case-${index}`,
        ...toInput(smallest),
        expected: new Map(),
      };
      found.push(small);
      console.log(describe(small, (await compareWithReal(build, recorder, small)).difference));
    }
  } finally {
    await recorder.close();
  }
  if (values.keep && found.length > 0) await keep(found);
  for (const [reason, times] of skips) console.log(`${times} not compared: ${reason}`);
  const compared = [...skips.values()].reduce((left, times) => left - times, count);
  const first = differing.length > 0 ? `, first ${differing.slice(0, 20).join(' ')}` : '';
  console.log(`${build}, seed ${seed}: ${compared} compared, ${differing.length} differ${first}`);
  process.exitCode = differing.length > 0 ? 1 : 0;
}

await main().catch((error: Error) => {
  console.error(`${error.message}\n\n${usage}`);
  process.exitCode = 2;
});
