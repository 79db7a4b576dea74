import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

async function loadWith(items: Record<string, string>) {
  vi.resetModules();
  const localStorage = {
    getItem: (key: string) => items[key],
    setItem: (key: string, json: string) => (items[key] = json),
  };
  vi.stubGlobal('window', { localStorage });
  const { noteResult, usePracticeProgress } = await import('./progress');
  return {
    note: (id: string, stage: number, isRight: boolean) =>
      noteResult({ id, kind: 'route', stage, stages: ['First', 'Last'] }, isRight),
    progress: () => usePracticeProgress.getState().route,
  };
}

test('three right in a row pass a stage, a round counts once, and the next visit goes on from there', async () => {
  const items = {};
  const { note, progress } = await loadWith(items);
  note('a', 1, true);
  note('b', 1, false);
  for (const id of ['b', 'c', 'c', 'd']) note(id, 1, true);
  expect(progress()).toMatchObject({ stage: 1, streak: 2, passed: [], played: 4, right: 3 });
  note('e', 1, true);

  const later = await loadWith(items);
  expect(later.progress()).toMatchObject({ stage: 2, streak: 0, passed: [1] });
  for (const id of 'fghi') later.note(id, 2, true);
  expect(later.progress()).toMatchObject({ stage: 2, streak: 4, passed: [1, 2] });
  // The first page is still open, and must not overwrite what the second has stored.
  note('j', 2, true);
  expect(progress().played).toBe(10);
});

test('what is damaged in storage is left out', async () => {
  const { progress } = await loadWith({ 'log4net-studio.practice.route': '{"stage":-1,"passed":[1,"x"],"seen":7}' });
  expect(progress()).toEqual({ stage: 1, streak: 0, passed: [1], played: 0, right: 0, seen: [] });
});
