import { useEffect, useState } from 'react';
import type { TaskResult } from '../../../learn/check';
import type { Assignment } from '../../../learn/lesson';
import type { Shortfall } from '../../../learn/shortfall';
import { changeText, onFileChange, setSteps, setUndoSteps, useDocument } from '../../store/document';
import { latestOnly } from '../../store/latest-only';
import { currentScenario, replaceScenario } from '../../store/scenario';
import { selectEvent } from '../../store/selection';
import { messageOf } from '../../ui/message-of';
import { isOpen, lessonQueries, withReloadOf } from './open-lesson';
import { noteProgress, progressIn } from './progress';

/** Makes the work the learner's own again. Neither Undo nor Redo leads back to the solution. */
function forgetSolution({ id, solution = '' }: Assignment): void {
  noteProgress(id, { isSolutionShown: undefined });
  const { past } = useDocument.getState();
  setUndoSteps(past.includes(solution) ? past.slice(0, past.indexOf(solution)) : past, []);
}

function noteResult(assignment: Assignment, { isPassed, obstacle }: TaskResult): void {
  const { isSolutionShown } = progressIn(assignment.id);
  if (isPassed && !isSolutionShown) noteProgress(assignment.id, { isDone: true });
  if (!isPassed && !obstacle && isSolutionShown) forgetSolution(assignment);
}

/** Checks the task after every edit. The last result stays until the next arrives, so that typing does not flicker. */
export function useTaskResult(assignment: Assignment): TaskResult | undefined {
  const [result, setResult] = useState<TaskResult>();
  useEffect(() => {
    const refresh = latestOnly(async () => {
      if (!isOpen(assignment)) return;
      const { text } = useDocument.getState();
      const found = await lessonQueries
        .check(assignment, text)
        .catch((error: unknown): TaskResult => ({ isPassed: false, obstacle: messageOf(error), shortfalls: [] }));
      if (!isOpen(assignment) || text !== useDocument.getState().text) return;
      setResult(found);
      noteResult(assignment, found);
    });
    void refresh();
    return onFileChange(() => void refresh());
  }, [assignment]);
  return result;
}

export function showSolution({ id, solution }: Assignment): void {
  if (solution === undefined) return;
  noteProgress(id, { isSolutionShown: true });
  changeText(solution);
}

/** Brings back the attempt that the solution replaced, or else the start. */
export function takeBackSolution(assignment: Assignment): void {
  const { start, solution = '' } = assignment;
  const { past, text } = useDocument.getState();
  changeText(past[[...past, text].indexOf(solution) - 1] ?? start);
  forgetSolution(assignment);
}

/** Puts the events that show a shortfall into the list, and selects the last. */
export function fire(assignment: Assignment, { event, steps }: Shortfall): void {
  const own = withReloadOf(assignment.steps, assignment.start, useDocument.getState().text);
  const listed = currentScenario().steps;
  const wanted = steps ?? (event ? [...own, event] : own);
  // The list holds exactly what was checked. Any other events in it can be brought back.
  const losesNothing = !steps && JSON.stringify(listed) === JSON.stringify(own);
  if (losesNothing) setSteps(wanted);
  else replaceScenario({ version: 1, host: assignment.host, steps: wanted }, 'The list now has the events that fail.');
  selectEvent(undefined);
}
