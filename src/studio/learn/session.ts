import type { Step } from '../../engine/scenario';
import type { Lesson } from '../../learn/lesson';
import { queries } from '../../worker/web-client';
import { changeText, useDocument, UTF_8, type OpenFile } from '../state/document';
import { editsDone } from '../state/edit';
import { showPane } from '../state/panes';
import { useScenario } from '../state/scenario';
import { selectEvent } from '../state/selection';
import { showError } from '../state/toast';
import { enterScratch, leaveScratch } from '../workspaces/session';
import { LESSON_LINK, useLesson } from './address';
import { noteProgress, progressIn } from './progress';

export const teacher = queries('learn');

/** The document of the open lesson. */
let lessonFile: OpenFile | undefined;

function showInAddress(lesson: Lesson | undefined): void {
  const { pathname, search, hash } = location;
  if (lesson) history.replaceState(null, '', LESSON_LINK + lesson.id);
  else if (hash.startsWith(LESSON_LINK)) history.replaceState(null, '', pathname + search);
}

/** Keeps the step that saves the file on screen up to date with that file. */
function withReloadOf(steps: Step[], before: string, now: string): Step[] {
  const at = steps.findLastIndex((step) => 'reload' in step && step.reload === before);
  return at < 0 ? steps : steps.with(at, { reload: now });
}

useDocument.subscribe(({ opened, text }, before) => {
  const { lesson } = useLesson.getState();
  if (!lesson || !lessonFile) return;
  // Whatever else is opened ends the lesson.
  if (opened !== lessonFile) {
    useLesson.setState({ lesson: undefined });
    showInAddress(undefined);
  } else if (text !== before.text) {
    noteProgress(lesson.id, { text });
    const { steps } = useScenario.getState();
    const current = withReloadOf(steps, before.text, text);
    if (current !== steps) useScenario.setState({ steps: current });
  }
});

/** No event is fired before the prediction, since the output would give it away. */
function enter(lesson: Lesson): void {
  const { guess, text = lesson.start } = progressIn(lesson.id);
  lessonFile = undefined;
  enterScratch({
    title: 'Lesson',
    file: { name: 'log4net.config', text: lesson.start, encoding: UTF_8 },
    text,
    scenario: { version: 1, steps: guess === undefined ? [] : withReloadOf(lesson.steps, lesson.start, text) },
  });
  lessonFile = useDocument.getState().opened;
  useLesson.setState({ lesson });
  showInAddress(lesson);
  showPane('flow');
  showPane('output');
}

export async function openLesson(id: string): Promise<void> {
  const course = await teacher.lessons();
  const lesson = course.find((one) => one.id === id);
  if (!lesson) {
    showInAddress(useLesson.getState().lesson);
    return showError(`There is no lesson “${id.slice(0, 40)}”. Learn lists them all.`);
  }
  await editsDone();
  useLesson.setState({ course });
  enter(lesson);
}

export const closeLesson = leaveScratch;

/** The prediction is about the config as the lesson gives it. Undo brings back any edits made before. */
export function predict({ id, start, steps }: Lesson, guess: number): void {
  noteProgress(id, { guess });
  changeText(start);
  useScenario.setState({ version: 1, steps }, true);
  selectEvent(undefined);
}

/** Goes back to the prediction. A lesson that was done stays ticked. */
export function resetLesson(lesson: Lesson): void {
  changeText(lesson.start);
  noteProgress(lesson.id, { guess: undefined, hints: undefined });
  useScenario.setState({ version: 1, steps: [] }, true);
}
