import { lazy, Suspense, type ReactNode } from 'react';
import { usePractice } from './practice/store';
import { useLesson } from './store';

const LessonPanel = lazy(() => import('./LessonPanel'));
const PracticeColumn = lazy(() => import('./PracticeColumn'));

/** The task column, which holds a lesson, an exercise or a practice round. */
export function LessonArea(): ReactNode {
  const id = useLesson(({ assignment }) => assignment?.id);
  const isPractising = usePractice(({ round }) => round !== undefined);
  return <Suspense>{isPractising ? <PracticeColumn /> : id && <LessonPanel key={id} />}</Suspense>;
}
