import { checkTask, type Verdict } from '../../analysis/learn/check';
import type { Lesson } from '../../analysis/learn/lesson';
import { LESSONS } from '../../analysis/learn/lessons';

export function lessons(): readonly Lesson[] {
  return LESSONS;
}

export function check(lesson: Lesson, text: string): Verdict {
  return checkTask(lesson, text);
}
