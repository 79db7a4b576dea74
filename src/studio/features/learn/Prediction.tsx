import { Check, Lightbulb } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Lesson } from '../../../learn/lesson';
import { Prose } from './Prose';
import { predict } from './open-lesson';

/** Asks the lesson's question. Once there is a guess, the answer takes its place, which leaves room for the task. */
export function Prediction({ lesson, guess }: { lesson: Lesson; guess: number | undefined }): ReactNode {
  const { question, options, answer, result } = lesson.prediction;
  const outcome = useRef<HTMLParagraphElement>(null);
  const choose = (index: number): void => {
    predict(lesson, index);
    // The button that had the focus is gone.
    requestAnimationFrame(() => outcome.current?.focus({ preventScroll: true }));
  };
  if (guess !== undefined) {
    return (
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
    );
  }
  return (
    <section aria-label="Predict">
      <h3>Predict</h3>
      <p>
        <Prose text={question} />
      </p>
      <div className="lesson-buttons">
        {options.map(({ text }, index) => (
          <Button key={text} className="button lesson-option" onPress={() => choose(index)}>
            <span>
              <Prose text={text} />
            </span>
          </Button>
        ))}
      </div>
    </section>
  );
}
