import { create } from 'zustand';
import type { Lesson } from '../../../learn/lesson';

export const LESSON_LINK = '#lesson=';

/** The open lesson, and the course that it is part of. */
export const useLesson = create<{ lesson?: Lesson; course: readonly Lesson[] }>(() => ({ course: [] }));

export function setCourse(course: readonly Lesson[]): void {
  useLesson.setState({ course });
}

export function setOpenLesson(lesson: Lesson | undefined): void {
  useLesson.setState({ lesson });
}
