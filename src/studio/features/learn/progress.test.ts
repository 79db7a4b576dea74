import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

async function loadWith(window: object) {
  vi.resetModules();
  vi.stubGlobal('window', window);
  return import('./progress');
}

test('progress lasts for the page when storage is blocked', async () => {
  const { noteProgress, progressIn, useProgress } = await loadWith({
    get localStorage() {
      throw new Error('Access is denied.');
    },
  });
  noteProgress('levels', { guess: 1 });
  noteProgress('levels', { isDone: true });
  expect(progressIn('levels')).toEqual({ guess: 1, isDone: true });
  expect(useProgress.getState().isKept).toBe(false);
});

test('what is damaged in storage is left out', async () => {
  const items: Record<string, string> = {
    'log4net-studio.lesson.levels': '{"guess":1,"text":7,"isDone":true}',
    'log4net-studio.lesson.filters': '{',
  };
  const { progressIn } = await loadWith({ localStorage: { ...items, getItem: (key: string) => items[key] } });
  expect(progressIn('levels')).toEqual({ guess: 1, isDone: true });
  expect(progressIn('filters')).toEqual({ isDone: false });
});

test('progress that the first release saved is read as it was', async () => {
  // Never change this: progress like it is in people's browsers.
  const items: Record<string, string> = {
    'log4net-studio.lesson.additivity': '{"guess":1,"text":"<log4net />","hints":2,"isDone":true}',
  };
  const { progressIn } = await loadWith({ localStorage: { ...items, getItem: (key: string) => items[key] } });
  expect(progressIn('additivity')).toEqual({ guess: 1, text: '<log4net />', hints: 2, isDone: true });
});
