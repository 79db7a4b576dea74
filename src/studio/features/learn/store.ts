import { create } from 'zustand';
import type { Assignment, Lesson } from '../../../learn/lesson';
import type { ShownLesson } from '../../../views/queries/learn';

export const LESSON_LINK = '#lesson=';
export const EXERCISE_LINK = '#exercise=';

/** The open lesson or exercise, and the lessons of the course. */
export const useLesson = create<{ assignment?: Assignment; course: readonly Lesson[] }>(() => ({ course: [] }));

export const isLesson = (assignment: Assignment): assignment is ShownLesson => 'prediction' in assignment;

export function setCourse(course: readonly Lesson[]): void {
  useLesson.setState({ course });
}

export function setAssignment(assignment: Assignment | undefined): void {
  useLesson.setState({ assignment });
}
