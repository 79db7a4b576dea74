import type { Step } from '../../../engine/scenario';
import type { Assignment, Lesson } from '../../../learn/lesson';
import { queries } from '../../../worker/web-client';
import { changeText, onFileChange, setScenario, setSteps, UTF_8, type DocumentState } from '../../store/document';
import { editsDone } from '../../store/edit';
import { enterFocus, leaveFocus, setConcealed } from '../../store/focus';
import { showError } from '../../store/page';
import { withholdAdvice } from '../../store/problems';
import { playRoute } from '../../store/route-player';
import { selectEvent } from '../../store/selection';
import { enterScratch, leaveScratch } from '../../store/workspaces/session';
import { messageOf } from '../../ui/message-of';
import { noteProgress, progressIn } from './progress';
import { EXERCISE_LINK, isLesson, LESSON_LINK, setAssignment, setCourse, useLesson } from './store';

export const lessonQueries = queries('learn');

/** The link of the open lesson or exercise, and a function that stops following its document. */
let open: { link: string; stopFollowing: () => void } | undefined;

function showInAddress(): void {
  const { pathname, search, hash } = location;
  if (open) history.replaceState(null, '', open.link);
  else if (hash.startsWith(LESSON_LINK) || hash.startsWith(EXERCISE_LINK))
    history.replaceState(null, '', pathname + search);
}

/** A lesson's reload step holds the config's text, so it has to change with that text. */
export function withReloadOf(steps: Step[], before: string, now: string): Step[] {
  const at = steps.findLastIndex((step) => 'reload' in step && step.reload === before);
  return at < 0 ? steps : steps.with(at, { reload: now });
}

function end(): void {
  open?.stopFollowing();
  open = undefined;
  setAssignment(undefined);
  showInAddress();
  withholdAdvice(false);
  leaveFocus();
}

/** Saves the learner's text after each edit, and ends the assignment when any other document is opened. */
function followDocument({ id }: Assignment, now: DocumentState, before: DocumentState): void {
  if (now.opened !== before.opened) end();
  else if (now.text !== before.text) {
    noteProgress(id, { text: now.text });
    const steps = withReloadOf(now.scenario.steps, before.text, now.text);
    if (steps !== now.scenario.steps) setSteps(steps);
  }
}

/** Until the prediction is made, the events are listed and all that becomes of them is concealed. */
function showStage(assignment: Assignment): void {
  const isPredicting = isLesson(assignment) && progressIn(assignment.id).guess === undefined;
  enterFocus({ panes: isPredicting ? assignment.prediction.panes : assignment.panes, subject: assignment.subject });
  setConcealed(isPredicting, { levels: true });
}

function enter(assignment: Assignment, link: string): void {
  const { id, start, host, steps } = assignment;
  const { text = start } = progressIn(id);
  open?.stopFollowing();
  enterScratch({
    title: isLesson(assignment) ? 'Lesson' : 'Exercise',
    file: { name: 'log4net.config', text: start, encoding: UTF_8 },
    text,
    scenario: { version: 1, host, steps: withReloadOf(steps, start, text) },
  });
  open = { link, stopFollowing: onFileChange((now, before) => followDocument(assignment, now, before)) };
  setAssignment(assignment);
  showInAddress();
  withholdAdvice(true);
  showStage(assignment);
}

function refuse(reason: string): void {
  showInAddress();
  showError(reason);
}

export async function openLesson(id: string): Promise<void> {
  const course = await lessonQueries.lessons();
  const lesson = course.find((one) => one.id === id);
  if (!lesson) return refuse(`There is no lesson “${id.slice(0, 40)}”. Learn lists them all.`);
  await editsDone();
  setCourse(course);
  enter(lesson, LESSON_LINK + id);
}

export async function openExercise(packed: string): Promise<void> {
  try {
    const exercise = await lessonQueries.readExercise(packed);
    await editsDone();
    enter(exercise, EXERCISE_LINK + packed);
  } catch (error) {
    refuse(`The exercise could not be opened. ${messageOf(error)}`);
  }
}

export const closeLesson = leaveScratch;

export const isOpen = ({ id }: Assignment): boolean => useLesson.getState().assignment?.id === id;

/** Undo brings back any edits made before. */
function restart(assignment: Assignment): void {
  const { start, host, steps } = assignment;
  changeText(start);
  setScenario({ version: 1, host, steps });
  selectEvent(undefined);
  showStage(assignment);
}

/** The prediction is about the config as the lesson gives it. */
export function predict(lesson: Lesson, guess: number): void {
  noteProgress(lesson.id, { guess });
  restart(lesson);
  if (lesson.prediction.event !== undefined) void playRoute(lesson.prediction.event);
}

/** Goes back to the beginning. An assignment that was done stays ticked. */
export function reset(assignment: Assignment): void {
  noteProgress(assignment.id, { guess: undefined, hints: undefined });
  restart(assignment);
}
