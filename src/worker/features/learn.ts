import type { Lesson } from '../../analysis/learn/lesson';
import { LESSONS } from '../../analysis/learn/lessons';

export { checkTask as check } from '../../analysis/learn/check';

export function lessons(): readonly Lesson[] {
  return LESSONS;
}
