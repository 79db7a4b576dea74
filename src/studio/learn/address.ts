import { create } from 'zustand';
import type { Lesson } from '../../learn/lesson';

// Only this and the empty panel area are in the first download.

export const LESSON_LINK = '#lesson=';

/** The open lesson, and the course that it is part of. */
export const useLesson = create<{ lesson?: Lesson; course: readonly Lesson[] }>(() => ({ course: [] }));

async function followAddress(): Promise<void> {
  const { hash } = location;
  if (hash.startsWith(LESSON_LINK)) await (await import('./session')).openLesson(hash.slice(LESSON_LINK.length));
  else if (useLesson.getState().lesson) (await import('./session')).closeLesson();
}

/** To be called once the user's own workspace is open, so that there is one to come back to. */
export function followLessonLinks(): Promise<void> {
  window.addEventListener('hashchange', () => void followAddress());
  return followAddress();
}
