import { play } from '../src/analysis/run/play';
import { loadOrThrow } from '../src/engine/load';
import { checkText } from '../src/rules/check';
import { viewsOf } from '../src/views/view';
import { configOf, scenarioOf } from './inputs';
import { median, megabytes, type Row } from './report';

const ROUNDS = 9;

/** Prepares work at so many times the usual size. What the work returns counts as its memory. */
type Work = (scale: number) => () => unknown;

function viewing(lines: number, events: number): () => unknown {
  const [text, scenario] = [configOf(lines), scenarioOf(lines, events)];
  return () => {
    const viewFor = viewsOf(play(loadOrThrow(text, scenario.host), scenario));
    return [viewFor, viewFor({ subject: { logger: null }, outputs: ['Console'] }, {})];
  };
}

const WORKS: [string, Work][] = [
  ['A view at 300 lines and 1,000 events', (scale) => viewing(300 * scale, 1000 * scale)],
  ['A view at 300 lines and 10,000 events, the events alone', (scale) => viewing(300, 10_000 * scale)],
  ['The rules at 300 lines', (scale) => checkText.bind(undefined, configOf(300 * scale))],
];

function memoryInUse(): number {
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function costOf(work: () => unknown): { time: number; memory: number } {
  const kept: unknown[] = [];
  const times = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    kept.push(work());
    return performance.now() - start;
  });
  // Weighed by letting them go, so that the code that V8 compiles or drops meanwhile does not count.
  const withResults = memoryInUse();
  kept.length = 0;
  return { time: median(times), memory: (withResults - memoryInUse()) / ROUNDS };
}

export function growth(): Row[] {
  return WORKS.map(([name, work]) => {
    costOf(work(3));
    const [usual, large] = [costOf(work(1)), costOf(work(10))];
    const time = `${usual.time.toFixed(0)} → ${large.time.toFixed(0)} ms (${(large.time / usual.time).toFixed(1)}×)`;
    const memory = `${megabytes(usual.memory)} → ${megabytes(large.memory)} (${(large.memory / usual.memory).toFixed(1)}×)`;
    return { measure: `${name}, and ten times that`, target: '10×', figure: `${time}, ${memory}` };
  });
}
