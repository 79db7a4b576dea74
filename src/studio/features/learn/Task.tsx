import { Circle, CircleCheck, Lightbulb } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { TaskResult } from '../../../learn/check';
import type { Lesson } from '../../../learn/lesson';
import { changeText, onFileChange, useDocument } from '../../store/document';
import { latestOnly } from '../../store/latest-only';
import { messageOf } from '../../ui/message-of';
import { Prose } from './Prose';
import { closeLesson, lessonQueries, openLesson } from './open-lesson';
import { noteProgress, useProgress } from './progress';
import { useLesson } from './store';

/** Checks the task after every edit. The last result stays until the next arrives, so that typing does not flicker. */
function useTaskResult(lesson: Lesson): TaskResult | undefined {
  const [verdict, setVerdict] = useState<TaskResult>();
  useEffect(() => {
    const refresh = latestOnly(async () => {
      if (useLesson.getState().lesson?.id !== lesson.id) return;
      const found = await lessonQueries
        .check(lesson, useDocument.getState().text)
        .catch((error: unknown): TaskResult => ({ isPassed: false, obstacle: messageOf(error), shortfalls: [] }));
      setVerdict(found);
      if (found.isPassed) noteProgress(lesson.id, { isDone: true });
    });
    void refresh();
    return onFileChange(() => void refresh());
  }, [lesson]);
  return verdict;
}

function Goals({ lesson, verdict }: { lesson: Lesson; verdict: TaskResult | undefined }): ReactNode {
  return (
    <ul aria-label="Goals" aria-live="polite">
      {lesson.goals.map(({ text }, index) => {
        const shortfall = verdict?.shortfalls[index];
        const isMet = verdict !== undefined && !verdict.obstacle && !shortfall;
        const Icon = isMet ? CircleCheck : Circle;
        return (
          <li key={text} className="lesson-line">
            <Icon className={isMet ? 'met' : 'muted'} size={15} role="img" aria-label={isMet ? 'Met' : 'Not met'} />
            <span>
              <Prose text={text} />
              {shortfall && <span className="lesson-shortfall">Not yet: {shortfall}</span>}
            </span>
          </li>
        );
      })}
    </ul>
  );
}

interface HelpProps {
  lesson: Lesson;
  shown: number;
  onSolve: () => void;
}

function Help({ lesson: { id, hints }, shown, onSolve }: HelpProps): ReactNode {
  return (
    <>
      <ol aria-label="Hints" aria-live="polite">
        {hints.slice(0, shown).map((hint) => (
          <li key={hint} className="lesson-line">
            <Lightbulb className="muted" size={15} />
            <span>
              <Prose text={hint} />
            </span>
          </li>
        ))}
      </ol>
      <div className="lesson-buttons">
        <Button
          className="button"
          isDisabled={shown >= hints.length}
          onPress={() => noteProgress(id, { hints: shown + 1 })}
        >
          {shown === 0 ? 'Hint' : 'Next hint'}
        </Button>
        <Button className="button quiet" onPress={onSolve}>
          Show the solution
        </Button>
      </div>
    </>
  );
}

export function Task({ lesson, next }: { lesson: Lesson; next: Lesson | undefined }): ReactNode {
  const verdict = useTaskResult(lesson);
  const hints = useProgress(({ byLesson }) => byLesson.get(lesson.id)?.hints ?? 0);
  const isPassed = verdict?.isPassed ?? false;
  const [wasSolutionAsked, setSolutionAsked] = useState(false);
  const isSolution = useDocument(({ text }) => text === lesson.solution);
  const solve = (): void => {
    changeText(lesson.solution);
    setSolutionAsked(true);
  };
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (isPassed || hints > 0) section.current?.scrollIntoView({ block: 'nearest' });
  }, [isPassed, hints]);

  return (
    <section aria-label="Your task" ref={section}>
      <h3>Your task</h3>
      <p>
        <Prose text={lesson.task} />
      </p>
      <Goals lesson={lesson} verdict={verdict} />
      <div role="status">
        {wasSolutionAsked && isSolution && (
          <p className="hint">One solution is in the XML now. Undo brings your attempt back.</p>
        )}
        {verdict?.obstacle && <p className="lesson-shortfall">{verdict.obstacle}</p>}
        {isPassed && <b className="met">{next ? 'Done: every goal is met.' : 'Done, and that was the last lesson.'}</b>}
      </div>
      {isPassed ? (
        <Button className="button primary" onPress={() => (next ? void openLesson(next.id) : closeLesson())}>
          {next ? 'Next lesson' : 'Back to your config'}
        </Button>
      ) : (
        <Help lesson={lesson} shown={hints} onSolve={solve} />
      )}
    </section>
  );
}
