import { Check, Lightbulb, Play } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Mark } from '../../../../learn/practice/mark';
import type { Misconception } from '../../../../learn/practice/misconceptions';
import type { Counts } from '../../../../learn/practice/tree';
import type { Round } from '../../../../views/queries/practice';
import { showError } from '../../../store/page';
import { Prose } from '../Prose';
import { practiceQueries, showRoute, startRound } from './open-practice';
import { noteResult, usePracticeProgress } from './progress';
import { usePractice } from './store';

/** Gives the mark of a question once there is one, and the function that hands in an answer. */
export function useMark(round: Round): [Mark | undefined, (given: Counts | string) => void] {
  const [mark, setMark] = useState<Mark>();
  const answer = async (given: Counts | string): Promise<void> => {
    const found = await practiceQueries.markAnswer(round.id, given);
    if (usePractice.getState().round !== round) return;
    setMark(found);
    noteResult(round, found.isRight);
    showRoute(found.event);
  };
  return [mark, (given) => void answer(given).catch(showError)];
}

export function Misconceptions({ found }: { found: Misconception[] }): ReactNode {
  return found.map(({ title, belief, truth }) => (
    <p key={belief} className="practice-note">
      <Lightbulb size={15} />
      <span>
        <b>{title}.</b> {found.length > 1 ? 'In part, you' : 'You'} answered as if {belief}. <Prose text={truth} />
      </span>
    </p>
  ));
}

export function NextButton({ round, isPrimary = true }: { round: Round; isPrimary?: boolean }): ReactNode {
  const { stage, seen } = usePracticeProgress((progress) => progress[round.kind]);
  // A round that was skipped or repeated has not moved the learner, so the next one is of its own stage.
  const next = seen.at(-1) === round.id ? stage : round.stage;
  return (
    <Button className={isPrimary ? 'button primary' : 'button'} onPress={() => void startRound(round.kind, next)}>
      {next > round.stage ? `On to stage ${next}` : 'Next round'}
    </Button>
  );
}

interface VerdictProps {
  round: Round;
  mark: Mark;
  /** The learner's answer, in words that complete "You said …". */
  given: string;
}

export function Verdict({ round, mark: { isRight, answer, misconceptions, event }, given }: VerdictProps): ReactNode {
  const verdict = useRef<HTMLParagraphElement>(null);
  // The button that had the focus is gone.
  useEffect(() => verdict.current?.focus(), []);
  return (
    <>
      <p ref={verdict} tabIndex={-1}>
        {isRight && <Check className="practice-good" size={15} />}{' '}
        <b className={isRight ? 'practice-good' : 'practice-missed'}>{isRight ? 'Right.' : 'Not quite.'}</b>{' '}
        <Prose text={answer} /> {!isRight && <span className="muted">You said {given}.</span>}
      </p>
      <Misconceptions found={misconceptions} />
      <div className="practice-buttons">
        <NextButton round={round} />
        <Button className="button quiet" onPress={() => showRoute(event)}>
          <Play size={13} /> Play again
        </Button>
      </div>
    </>
  );
}
