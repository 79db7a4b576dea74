import { Circle, CircleCheck, Lightbulb } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { TaskResult } from '../../../learn/check';
import type { Assignment, Lesson } from '../../../learn/lesson';
import { Prose } from './Prose';
import { fire, showSolution, takeBackSolution, useTaskResult } from './attempt';
import { closeLesson, openLesson } from './open-lesson';
import { noteProgress, useProgress } from './progress';
import { isLesson } from './store';

/** A teacher's text is shown as it was typed. */
function Text({ of, text }: { of: Assignment; text: string }): ReactNode {
  return isLesson(of) ? <Prose text={text} /> : <span className="lesson-verbatim">{text}</span>;
}

/** Only the first goal that is missed says why, so that the learner has one thing to look at. */
function Goals({ assignment, result }: { assignment: Assignment; result: TaskResult | undefined }): ReactNode {
  const firstMissed = result?.shortfalls.findIndex(Boolean);
  return (
    <ul aria-label="Goals" aria-live="polite">
      {assignment.goals.map(({ text }, index) => {
        const shortfall = result?.shortfalls[index];
        const isMet = result !== undefined && !result.obstacle && !shortfall;
        const Icon = isMet ? CircleCheck : Circle;
        return (
          <li key={index} className="lesson-line">
            <Icon className={isMet ? 'met' : 'muted'} size={15} role="img" aria-label={isMet ? 'Met' : 'Not met'} />
            <span>
              <Text of={assignment} text={text} />
              {shortfall && index === firstMissed && (
                <span className="lesson-shortfall">
                  Not yet: {shortfall.text}{' '}
                  {(shortfall.event ?? shortfall.steps) && (
                    <Button className="link" onPress={() => fire(assignment, shortfall)}>
                      {shortfall.event ? 'Fire this event' : 'Play these events'}
                    </Button>
                  )}
                </span>
              )}
            </span>
          </li>
        );
      })}
    </ul>
  );
}

function Help({ assignment, shown }: { assignment: Assignment; shown: number }): ReactNode {
  const { id, hints, solution } = assignment;
  return (
    <>
      <ol aria-label="Hints" aria-live="polite">
        {hints.slice(0, shown).map((hint, index) => (
          <li key={index} className="lesson-line">
            <Lightbulb className="muted" size={15} />
            <span>
              <Text of={assignment} text={hint} />
            </span>
          </li>
        ))}
      </ol>
      <div className="lesson-buttons">
        {hints.length > 0 && (
          <Button
            className="button"
            isDisabled={shown >= hints.length}
            onPress={() => noteProgress(id, { hints: shown + 1 })}
          >
            {shown === 0 ? 'Hint' : 'Next hint'}
          </Button>
        )}
        {solution !== undefined && (
          <Button className="button quiet" onPress={() => showSolution(assignment)}>
            Show the solution
          </Button>
        )}
      </div>
    </>
  );
}

export function Task({ assignment, next }: { assignment: Assignment; next: Lesson | undefined }): ReactNode {
  const result = useTaskResult(assignment);
  const { hints = 0, isSolutionShown } = useProgress(({ byLesson }) => byLesson.get(assignment.id)) ?? {};
  const isPassed = result?.isPassed ?? false;
  const isChecked = result !== undefined;
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (isChecked) section.current?.scrollIntoView({ block: 'nearest' });
  }, [isChecked, isPassed, hints]);

  return (
    <section aria-label="Your task" ref={section}>
      <h3>Your task</h3>
      <p>
        <Text of={assignment} text={assignment.task} />
      </p>
      <Goals assignment={assignment} result={result} />
      <div role="status">
        {result?.obstacle && <p className="lesson-shortfall">{result.obstacle}</p>}
        {isPassed && isSolutionShown && <p>This is one solution. The task counts once you have solved it yourself.</p>}
        {isPassed && !isSolutionShown && <b className="met">Done: every goal is met.</b>}
      </div>
      {isPassed ? (
        <div className="lesson-buttons">
          {isSolutionShown && (
            <Button className="button primary" onPress={() => takeBackSolution(assignment)}>
              Try it yourself
            </Button>
          )}
          <Button
            className={isSolutionShown ? 'button quiet' : 'button primary'}
            onPress={() => (next ? void openLesson(next.id) : closeLesson())}
          >
            {next ? 'Next lesson' : 'Back to your config'}
          </Button>
        </div>
      ) : (
        <Help assignment={assignment} shown={hints} />
      )}
    </section>
  );
}
