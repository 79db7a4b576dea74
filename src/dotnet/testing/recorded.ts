import fs from 'node:fs';
import { DotNetException } from '../exception';
import type { Runtime } from '../platform';
import { ANSWERS } from './answers';
import { isKnownDifference } from './known-differences';

export type Topic = keyof typeof ANSWERS;

/** Mono's answer is there only where it differs from that of .NET. */
export type Row = [question: readonly string[], net: string, mono?: string];

export function recordingOf(topic: Topic): URL {
  return new URL(`../../../conformance/dotnet-probe/recorded/${topic}.recorded.json`, import.meta.url);
}

export function recordedRows(topic: Topic): Row[] {
  return JSON.parse(fs.readFileSync(recordingOf(topic), 'utf8')) as Row[];
}

function ourAnswer(topic: Topic, question: readonly string[], runtime: Runtime) {
  try {
    return Reflect.apply(ANSWERS[topic], undefined, [{ runtime, os: 'linux' }, ...question]) as string | undefined;
  } catch (error) {
    if (error instanceof DotNetException) return `!${error.type}`;
    throw error;
  }
}

export function compareRows(topic: Topic, rows: readonly Row[], runtime: Runtime) {
  const results = rows.map(([question, net, mono = net]) => ({
    question,
    real: runtime === 'net' ? net : mono,
    ours: ourAnswer(topic, question, runtime),
  }));
  const unequal = results.filter(({ real, ours }) => ours !== undefined && ours !== real);
  const differences = unequal.filter(({ question }) => !isKnownDifference(topic, question, runtime));
  return {
    differences,
    known: unequal.length - differences.length,
    declined: results.filter(({ ours }) => ours === undefined).length,
  };
}
