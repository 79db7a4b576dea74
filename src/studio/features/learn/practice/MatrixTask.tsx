import { Check, Play } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { MatrixMark } from '../../../../learn/practice/mark';
import { count } from '../../../../text/phrase';
import type { RoundOf } from '../../../../views/queries/practice';
import { changeText, onFileChange, useDocument } from '../../../store/document';
import { latestOnly } from '../../../store/latest-only';
import { showError } from '../../../store/page';
import { Prose } from '../Prose';
import { TargetTable } from './TargetTable';
import { Misconceptions, NextButton } from './Verdict';
import { practiceQueries, showRoute } from './open-practice';
import { noteResult } from './progress';
import { usePractice } from './store';

type MatrixRound = RoundOf<'matrix'>;

const isBest = (round: MatrixRound, mark: MatrixMark): boolean =>
  mark.isReached && mark.edits.length <= round.fewestEdits;

/** Marks the config after every edit. The last mark stays until the next arrives, so that the table does not flicker. */
function useMatrixMark(round: MatrixRound): MatrixMark | undefined {
  const [mark, setMark] = useState<MatrixMark>();
  useEffect(() => {
    const refresh = latestOnly(async () => {
      if (usePractice.getState().round !== round) return;
      const found = await practiceQueries.markConfig(round.id, useDocument.getState().text).catch(showError);
      if (!found) return;
      setMark(found);
      if (isBest(round, found)) noteResult(round, true);
    });
    void refresh();
    return onFileChange(() => void refresh());
  }, [round]);
  return mark;
}

function Standing({ round, mark, wasShown }: { round: MatrixRound; mark: MatrixMark; wasShown: boolean }): ReactNode {
  const edits = count(mark.edits.length, 'edit');
  if (mark.obstacle) return <p className="practice-missed">{mark.obstacle}</p>;
  if (!mark.isReached) return mark.edits.length > 0 && <p className="muted">{edits} from the start. Trying is free.</p>;
  if (!isBest(round, mark)) {
    return (
      <p>
        <b className="practice-missed">Reached in {edits}.</b> It can be done in {round.fewestEdits}.
      </p>
    );
  }
  if (wasShown) return <p>This is one of the shortest solutions.</p>;
  return (
    <p>
      <Check className="practice-good" size={15} /> <b className="practice-good">Reached in {edits}.</b> There is no
      shorter way.
    </p>
  );
}

export function MatrixTask({ round }: { round: MatrixRound }): ReactNode {
  const mark = useMatrixMark(round);
  const [wasShown, setShown] = useState(false);
  const standing = useRef<HTMLDivElement>(null);
  const { event, edits = [], misconceptions = [], isReached = false } = mark ?? {};
  const isDone = mark !== undefined && isBest(round, mark);
  const hasNews = isReached || misconceptions.length > 0;
  useEffect(() => {
    if (hasNews) standing.current?.scrollIntoView({ block: 'nearest' });
  }, [hasNews]);
  const showSolution = (): void => {
    noteResult(round, false);
    setShown(true);
    changeText(round.solution);
    // The button that has the focus goes away.
    standing.current?.focus();
  };

  return (
    <>
      <p>
        A cell is the lowest level that the appender must write, once. Get there in{' '}
        <b>{count(round.fewestEdits, 'edit')}</b>.
      </p>
      <TargetTable appenders={round.appenders} target={round.target} matrix={mark?.matrix ?? []} />
      <div className="practice-standing" role="status" ref={standing} tabIndex={-1}>
        {mark && <Standing round={round} mark={mark} wasShown={wasShown} />}
        <Misconceptions found={misconceptions} />
      </div>
      {edits.length === 0 ? (
        <p className="hint">In Flow, click a logger’s level or its +. Right-click it for additivity.</p>
      ) : (
        <ol className="practice-edits" aria-label="Your edits">
          {edits.map((edit) => (
            <li key={edit}>
              <Prose text={edit} />
            </li>
          ))}
        </ol>
      )}
      <div className="practice-buttons">
        {(isReached || wasShown) && <NextButton round={round} isPrimary={isDone} />}
        {event && (
          <Button className="button" onPress={() => showRoute(event)}>
            <Play size={13} /> Play a miss
          </Button>
        )}
        <Button className="button quiet" onPress={() => changeText(round.text)}>
          Reset
        </Button>
        {!isDone && (
          <Button className="button quiet" onPress={showSolution}>
            Solution
          </Button>
        )}
      </div>
    </>
  );
}
