import type { Step } from '../../../engine/scenario';
import type { Lesson } from '../../../learn/lesson';
import { queries } from '../../../worker/web-client';
import { changeText, onFileChange, setScenario, setSteps, UTF_8, type DocumentState } from '../../store/document';
import { editsDone } from '../../store/edit';
import { showError, showPane } from '../../store/page';
import { selectEvent } from '../../store/selection';
import { enterScratch, leaveScratch } from '../../store/workspaces/session';
import { noteProgress, progressIn } from './progress';
import { LESSON_LINK, setCourse, setOpenLesson, useLesson } from './store';

export const lessonQueries = queries('learn');

function showInAddress(lesson: Lesson | undefined): void {
  const { pathname, search, hash } = location;
  if (lesson) history.replaceState(null, '', LESSON_LINK + lesson.id);
  else if (hash.startsWith(LESSON_LINK)) history.replaceState(null, '', pathname + search);
}

/** A lesson's reload step holds the config's text, so it has to change with that text. */
function withReloadOf(steps: Step[], before: string, now: string): Step[] {
  const at = steps.findLastIndex((step) => 'reload' in step && step.reload === before);
  return at < 0 ? steps : steps.with(at, { reload: now });
}

/** Stops following the document of the open lesson. */
let stopFollowing: (() => void) | undefined;

/** Saves the learner's text after each edit, and ends the lesson when any other document is opened. */
function followDocument(lesson: Lesson, now: DocumentState, before: DocumentState): void {
  if (now.opened !== before.opened) {
    stopFollowing?.();
    setOpenLesson(undefined);
    showInAddress(undefined);
  } else if (now.text !== before.text) {
    noteProgress(lesson.id, { text: now.text });
    const steps = withReloadOf(now.scenario.steps, before.text, now.text);
    if (steps !== now.scenario.steps) setSteps(steps);
  }
}

/** No event is fired before the prediction, since the output would give it away. */
function enter(lesson: Lesson): void {
  const { guess, text = lesson.start } = progressIn(lesson.id);
  stopFollowing?.();
  enterScratch({
    title: 'Lesson',
    file: { name: 'log4net.config', text: lesson.start, encoding: UTF_8 },
    text,
    scenario: { version: 1, steps: guess === undefined ? [] : withReloadOf(lesson.steps, lesson.start, text) },
  });
  stopFollowing = onFileChange((now, before) => followDocument(lesson, now, before));
  setOpenLesson(lesson);
  showInAddress(lesson);
  showPane('flow');
  showPane('output');
}

export async function openLesson(id: string): Promise<void> {
  const course = await lessonQueries.lessons();
  const lesson = course.find((one) => one.id === id);
  if (!lesson) {
    showInAddress(useLesson.getState().lesson);
    return showError(`There is no lesson “${id.slice(0, 40)}”. Learn lists them all.`);
  }
  await editsDone();
  setCourse(course);
  enter(lesson);
}

export const closeLesson = leaveScratch;

/** The prediction is about the config as the lesson gives it. Undo brings back any edits made before. */
export function predict({ id, start, steps }: Lesson, guess: number): void {
  noteProgress(id, { guess });
  changeText(start);
  setScenario({ version: 1, steps });
  selectEvent(undefined);
}

/** Goes back to the prediction. A lesson that was done stays ticked. */
export function resetLesson(lesson: Lesson): void {
  changeText(lesson.start);
  noteProgress(lesson.id, { guess: undefined, hints: undefined });
  setScenario({ version: 1, steps: [] });
}
