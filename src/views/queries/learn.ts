import { csharpOf } from '../../learn/csharp';
import type { Lesson } from '../../learn/lesson';
import { LESSONS } from '../../learn/lessons';

export { checkTask as check } from '../../learn/check';
export { makeExercise, possibleGoals, readExercise } from '../../learn/exercise';

export interface ShownLesson extends Lesson {
  /** The C# that fires the lesson's events. */
  csharp: string;
}

export function lessons(): ShownLesson[] {
  return LESSONS.map((lesson) => ({ ...lesson, csharp: csharpOf(lesson.steps) }));
}
