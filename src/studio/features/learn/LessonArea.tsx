import { lazy, Suspense, type ReactNode } from 'react';
import { useLesson } from './store';

const LessonPanel = lazy(() => import('./LessonPanel'));

export function LessonArea(): ReactNode {
  const id = useLesson(({ assignment }) => assignment?.id);
  return <Suspense>{id && <LessonPanel key={id} />}</Suspense>;
}
