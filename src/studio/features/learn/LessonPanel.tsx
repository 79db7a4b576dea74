import { Check, Lightbulb, X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Lesson } from '../../../learn/lesson';
import { showDialog } from '../../store/page';
import { Prose } from './Prose';
import { Task } from './Task';
import { closeLesson, predict, resetLesson } from './open-lesson';
import { useProgress } from './progress';
import { LESSON_LINK, useLesson } from './store';
import './learn.css';

function Prediction({ lesson, guess }: { lesson: Lesson; guess: number | undefined }): ReactNode {
  const { question, options, answer, result } = lesson.prediction;
  const outcome = useRef<HTMLParagraphElement>(null);
  const choose = (index: number): void => {
    predict(lesson, index);
    // The button that had the focus is gone.
    requestAnimationFrame(() => outcome.current?.focus());
  };
  return (
    <section aria-label="Predict">
      <h3>Predict</h3>
      <p>
        <Prose text={question} />
      </p>
      {guess === undefined ? (
        options.map(({ text }, index) => (
          <Button key={text} className="button lesson-option" onPress={() => choose(index)}>
            <span>
              <Prose text={text} />
            </span>
          </Button>
        ))
      ) : (
        <p className="lesson-note" ref={outcome} tabIndex={-1}>
          {guess === answer ? <Check className="met" size={15} /> : <Lightbulb className="missed" size={15} />}
          <span>
            <b>
              {guess === answer ? 'Right: ' : 'Not quite. The answer: '}
              <Prose text={options[answer]?.text ?? ''} />.
            </b>{' '}
            <Prose text={result} />
          </span>
        </p>
      )}
    </section>
  );
}

export default function LessonPanel(): ReactNode {
  const { lesson, course } = useLesson();
  const guess = useProgress(({ byLesson }) => lesson && byLesson.get(lesson.id)?.guess);
  const isKept = useProgress((state) => state.isKept);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  if (!lesson) return null;

  const index = course.findIndex(({ id }) => id === lesson.id);
  return (
    <section className="lesson" aria-label="Lesson">
      <div className="pane-header">
        <Button className="link" onPress={() => void showDialog(import('./LessonsDialog'))}>
          Lesson {index + 1} of {course.length}
        </Button>
        <Button className="tool push" onPress={() => resetLesson(lesson)}>
          Reset
        </Button>
        <Button className="icon-button" aria-label="Leave the lesson" onPress={closeLesson}>
          <X size={15} />
        </Button>
      </div>
      <div className="scroll lesson-body">
        <section>
          <h2 ref={heading} tabIndex={-1}>
            <a href={LESSON_LINK + lesson.id} title="The link to this lesson">
              {lesson.title}
            </a>
          </h2>
          <p>
            <Prose text={lesson.introduction} />
          </p>
        </section>
        <Prediction lesson={lesson} guess={guess} />
        {guess !== undefined && <Task lesson={lesson} next={course[index + 1]} />}
        {!isKept && <p className="hint">This browser does not store your progress, so it ends with this page.</p>}
      </div>
    </section>
  );
}
