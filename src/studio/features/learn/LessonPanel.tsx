import { X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Lesson } from '../../../learn/lesson';
import type { ShownLesson } from '../../../views/queries/learn';
import { showDialog } from '../../store/page';
import { Prediction } from './Prediction';
import { Prose } from './Prose';
import { Task } from './Task';
import { closeLesson, reset } from './open-lesson';
import { useProgress } from './progress';
import { isLesson, LESSON_LINK, useLesson } from './store';
import './learn.css';

/** The introduction comes first until the prediction is made. Then it gives its place to the task. */
function LessonBody({ lesson, next }: { lesson: ShownLesson; next: Lesson | undefined }): ReactNode {
  const guess = useProgress(({ byLesson }) => byLesson.get(lesson.id)?.guess);
  const introduction = (
    <p>
      <Prose text={lesson.introduction} />
    </p>
  );
  return (
    <>
      {guess === undefined && introduction}
      <Prediction lesson={lesson} guess={guess} />
      {guess !== undefined && <Task assignment={lesson} next={next} />}
      <section aria-label="The C# that logs">
        <h3>The C# that logs</h3>
        <pre className="lesson-code">{lesson.csharp}</pre>
      </section>
      {guess !== undefined && (
        <section aria-label="The idea">
          <h3>The idea</h3>
          {introduction}
          <p className="muted">
            <Prose text={lesson.prediction.question} />
          </p>
        </section>
      )}
    </>
  );
}

export default function LessonPanel(): ReactNode {
  const { assignment, course } = useLesson();
  const isKept = useProgress((state) => state.isKept);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  if (!assignment) return null;

  const { id, title } = assignment;
  const lesson = isLesson(assignment) ? assignment : undefined;
  const index = course.findIndex((one) => one.id === id);
  return (
    <section className="lesson" aria-label={lesson ? 'Lesson' : 'Exercise'}>
      <div className="pane-header">
        {lesson ? (
          <Button className="link" onPress={() => void showDialog(import('./LessonsDialog'))}>
            Lesson {index + 1} of {course.length}
          </Button>
        ) : (
          <span className="muted">Exercise from a link</span>
        )}
        <Button className="tool push" onPress={() => reset(assignment)}>
          Reset
        </Button>
        <Button
          className="icon-button"
          aria-label={`Leave the ${lesson ? 'lesson' : 'exercise'}`}
          onPress={closeLesson}
        >
          <X size={15} />
        </Button>
      </div>
      <div className="scroll lesson-body" tabIndex={0}>
        <h2 ref={heading} tabIndex={-1}>
          {lesson ? (
            <a href={LESSON_LINK + id} title="The link to this lesson">
              {title}
            </a>
          ) : (
            title
          )}
        </h2>
        {lesson ? (
          <LessonBody lesson={lesson} next={course[index + 1]} />
        ) : (
          <Task assignment={assignment} next={undefined} />
        )}
        {!isKept && <p className="hint">This browser does not store your progress, so it ends with this page.</p>}
      </div>
    </section>
  );
}
