import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { dieOf, withProgressLine } from './progress-line';

const ERASE = '\r\x1b[K';

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubEnv('TERM', 'xterm');
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

/** What is written while `work` runs, cut at each erasure. */
async function linesOf(work, terminal = {}) {
  let written = '';
  const stream = { isTTY: true, columns: 80, write: (text) => (written += text), ...terminal };
  await withProgressLine(async (line) => {
    const showAfter = (time, share) => (vi.advanceTimersByTime(time), line.show('Running', share));
    work(showAfter, line);
  }, stream).catch(() => undefined);
  return written.split(ERASE).slice(1);
}

it('waits half a second, draws ten times a second at most, and erases', async () => {
  expect(await linesOf((showAfter) => showAfter(499, 0.1))).toEqual([]);
  const lines = await linesOf((showAfter) => [showAfter(500, 0), showAfter(50, 0.2), showAfter(2500, 0.999)]);
  expect(lines).toEqual(['Running: 1 s', 'Running: 99%, 3 s', '']);
});

it('is silent on a pipe and on a terminal that cannot erase', async () => {
  expect(await linesOf((showAfter) => showAfter(600), { isTTY: false })).toEqual([]);
  vi.stubEnv('TERM', 'dumb');
  expect(await linesOf((showAfter) => showAfter(600))).toEqual([]);
});

it('stays away once it has ended, and goes when the work fails', async () => {
  const listeners = process.listenerCount('SIGINT');
  expect(await linesOf((showAfter, line) => [showAfter(600), line.end(), showAfter(600)])).toEqual([
    'Running: 1 s',
    '',
  ]);
  expect(await linesOf((showAfter) => [showAfter(600), JSON.parse('')])).toEqual(['Running: 1 s', '']);
  expect(process.listenerCount('SIGINT')).toBe(listeners);
});

it('ends on Windows with the status of Ctrl+C, and not with that of a wrong config', () => {
  const exit = vi.spyOn(process, 'exit').mockImplementation(() => undefined);
  const kill = vi.spyOn(process, 'kill').mockImplementation(() => true);
  dieOf('SIGINT', 'win32');
  expect([exit.mock.calls, kill.mock.calls]).toEqual([[[-1073741510]], []]);
});

it('fits a narrow terminal', async () => {
  expect(await linesOf((showAfter) => showAfter(600), { columns: 10 })).toEqual(['Running', '']);
});
