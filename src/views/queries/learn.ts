import type { Lesson } from '../../learn/lesson';
import { LESSONS } from '../../learn/lessons';

export { checkTask as check } from '../../learn/check';
export { makeExercise, possibleGoals, readExercise } from '../../learn/exercise';

export function lessons(): readonly Lesson[] {
  return LESSONS;
}
