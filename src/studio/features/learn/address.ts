import { PRACTICE_LINK, usePractice } from './practice/store';
import { EXERCISE_LINK, LESSON_LINK, useLesson } from './store';

async function followAddress(): Promise<void> {
  const { hash } = location;
  if (hash.startsWith(LESSON_LINK)) await (await import('./open-lesson')).openLesson(hash.slice(LESSON_LINK.length));
  else if (hash.startsWith(EXERCISE_LINK))
    await (await import('./open-lesson')).openExercise(hash.slice(EXERCISE_LINK.length));
  else if (hash.startsWith(PRACTICE_LINK)) await (await import('./practice/open-practice')).openPractice(hash);
  else if (usePractice.getState().round) (await import('./practice/open-practice')).closePractice();
  else if (useLesson.getState().assignment) (await import('./open-lesson')).closeLesson();
}

/**
 * Opens the lesson, exercise or practice round that the address names, now and later. Call it once the user's own
 * workspace is open, so that there is one to come back to.
 */
export function followLessonLinks(): Promise<void> {
  window.addEventListener('hashchange', () => void followAddress());
  return followAddress();
}
