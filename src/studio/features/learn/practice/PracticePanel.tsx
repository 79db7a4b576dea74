import { Circle, CircleCheck, Link, X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Round } from '../../../../views/queries/practice';
import { showDialog, showToast } from '../../../store/page';
import { LevelQuestion } from './LevelQuestion';
import { MatrixTask } from './MatrixTask';
import { RouteQuestion } from './RouteQuestion';
import { closePractice } from './open-practice';
import { STREAK_TO_PASS, usePracticeProgress } from './progress';
import { usePractice } from './store';
import './practice.css';

async function copyLink(): Promise<void> {
  try {
    await navigator.clipboard.writeText(location.href);
    showToast({ text: 'The link to this round is copied.' });
  } catch {
    showToast({ text: 'The browser refused to copy. The address of this page is the link to this round.' });
  }
}

function Streak({ round }: { round: Round }): ReactNode {
  const { stage, streak, passed } = usePracticeProgress((progress) => progress[round.kind]);
  const earlier = passed.includes(round.stage) ? STREAK_TO_PASS : 0;
  const shown = stage === round.stage ? streak : earlier;
  const label = `${shown} right in a row`;
  return (
    <span className="practice-streak" role="img" aria-label={label} title={label}>
      {Array.from({ length: STREAK_TO_PASS }, (_, index) =>
        index < shown ? (
          <CircleCheck key={index} className="practice-good" size={13} />
        ) : (
          <Circle key={index} size={13} />
        ),
      )}
    </span>
  );
}

function RoundBody({ round }: { round: Round }): ReactNode {
  const isKept = usePracticeProgress((progress) => progress.isKept);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  return (
    <div className="scroll practice-body">
      <h2 ref={heading} tabIndex={-1}>
        {round.title}
      </h2>
      {round.kind === 'route' && <RouteQuestion round={round} />}
      {round.kind === 'level' && <LevelQuestion round={round} />}
      {round.kind === 'matrix' && <MatrixTask round={round} />}
      {!isKept && <p className="hint">This browser does not store your progress, so it ends with this page.</p>}
    </div>
  );
}

/** Fills the task column while a round is open. */
export function PracticePanel(): ReactNode {
  const { round, opening } = usePractice();
  if (!round) return null;
  return (
    <section className="practice" aria-label="Practice">
      <div className="pane-header">
        <Button className="link" onPress={() => void showDialog(import('../LessonsDialog'))}>
          Stage {round.stage} of {round.stages.length}
        </Button>
        <Streak round={round} />
        <Button className="icon-button push" aria-label="Copy the link to this round" onPress={() => void copyLink()}>
          <Link size={14} />
        </Button>
        <Button className="icon-button" aria-label="Leave the practice" onPress={closePractice}>
          <X size={15} />
        </Button>
      </div>
      <RoundBody key={opening} round={round} />
    </section>
  );
}
