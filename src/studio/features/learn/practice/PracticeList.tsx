import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { KindOfRound } from '../../../../views/queries/practice';
import { Refusal } from '../../../ui/Field';
import { useAnswer } from '../../../ui/use-answer';
import { practiceQueries, startRound } from './open-practice';
import { STREAK_TO_PASS, usePracticeProgress } from './progress';
import './practice.css';

const loadKinds = practiceQueries.kinds;

function KindRow({ kind, title, stages, onStart }: KindOfRound & { onStart?: () => void }): ReactNode {
  const { stage, passed, played, right } = usePracticeProgress((progress) => progress[kind]);
  const start = (chosen: number): void => {
    onStart?.();
    void startRound(kind, chosen);
  };
  return (
    <li>
      <Button className="practice-kind" onPress={() => start(stage)}>
        <b>{title}</b>
        {played > 0 && (
          <span className="hint">
            {right} of {played} right
          </span>
        )}
      </Button>
      <span className="practice-stages" role="group" aria-label={`Stages of “${title}”`}>
        {stages.map((name, index) => {
          const isPassed = passed.includes(index + 1);
          const label = `Stage ${index + 1}: ${name}${isPassed ? ', passed' : ''}`;
          return (
            <span key={name} title={label}>
              <Button
                className="button"
                aria-label={label}
                aria-current={index + 1 === stage ? 'step' : undefined}
                onPress={() => start(index + 1)}
              >
                {isPassed ? <Check className="practice-good" size={14} /> : index + 1}
              </Button>
            </span>
          );
        })}
      </span>
    </li>
  );
}

/** The section of the Learn dialog that starts a round. `onStart` is called as one starts, so that the dialog closes. */
export function PracticeList({ onStart }: { onStart?: () => void }): ReactNode {
  const { value: kinds = [], reason } = useAnswer(loadKinds);
  return (
    <section className="practice-list" aria-label="Practice">
      <h3>Practice</h3>
      <p className="muted">Each round is a new puzzle, and {STREAK_TO_PASS} right in a row lead to the next stage.</p>
      <Refusal reason={reason} />
      <ul>
        {kinds.map((one) => (
          <KindRow key={one.kind} {...one} onStart={onStart} />
        ))}
      </ul>
    </section>
  );
}
