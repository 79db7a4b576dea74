import { useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Counts } from '../../../../learn/practice/tree';
import { describeTimes, listOf } from '../../../../text/phrase';
import type { RoundOf } from '../../../../views/queries/practice';
import { useSelection } from '../../../store/selection';
import { allLoggers } from '../../../store/subjects';
import { useViewState } from '../../../store/view';
import { Segments } from '../../../ui/Segments';
import { useMark, Verdict } from './Verdict';
import { useCardPicks } from './use-card-picks';

const TIMES = { 0: 'No', 1: '×1', 2: '×2', 3: '×3' };
const CHOICES = Object.keys(TIMES).length;

function inWords(counts: Counts): string {
  const writers = Object.entries(counts).filter(([, times]) => times > 0);
  return listOf(writers.map(([name, times]) => `${name} ${describeTimes(times)}`)) || 'none';
}

interface PicksProps {
  appenders: string[];
  counts: Counts;
  onChange: (counts: Counts) => void;
}

function Picks({ appenders, counts, onChange }: PicksProps): ReactNode {
  useCardPicks(appenders, counts, (name) => onChange({ ...counts, [name]: ((counts[name] ?? 0) + 1) % CHOICES }));
  const cards = useViewState(({ view }) => view?.appenders);
  const placeOf = (name: string): number => cards?.find(({ id }) => id.appender === name)?.place ?? 0;
  const inFlowsOrder = appenders.toSorted((a, b) => placeOf(a) - placeOf(b));
  return (
    <div className="practice-picks">
      {inFlowsOrder.map((name) => (
        <div key={name}>
          <span>{name}</span>
          <Segments<string>
            label={`How often ${name} writes it`}
            options={TIMES}
            value={String(counts[name] ?? 0)}
            onChange={(times) => onChange({ ...counts, [name]: Number(times) })}
          />
        </div>
      ))}
      <span className="visually-hidden" role="status">
        Your answer: {inWords(counts)}
      </span>
    </div>
  );
}

/** Flow lights no wire before the answer, so this says in words what the selected logger refers to. */
function Attached(): ReactNode {
  const subject = useSelection((selection) => selection.subject);
  const root = useViewState(({ view }) => view?.root);
  const logger = root && allLoggers(root).find(({ name }) => 'logger' in subject && name === subject.logger);
  return (
    <p className="hint">
      {logger && `Attached to ${logger.name ?? 'root'}: ${listOf(logger.appenders) || 'nothing'}. `}
      Select a logger to read its wires.
    </p>
  );
}

export function RouteQuestion({ round }: { round: RoundOf<'route'> }): ReactNode {
  const [counts, setCounts] = useState<Counts>({});
  const [mark, answer] = useMark(round);
  const { logger, level } = round.event;
  const isBlank = Object.values(counts).every((times) => times === 0);
  const answerNone = (): void => {
    setCounts({});
    answer({});
  };
  return (
    <>
      <p className="practice-code code">
        GetLogger(
        <span>
          <b>"{logger}"</b>)
        </span>
        <span>
          .<b>{level.charAt(0) + level.slice(1).toLowerCase()}</b>(…)
        </span>
      </p>
      {mark ? (
        <Verdict round={round} mark={mark} given={inWords(counts)} />
      ) : (
        <>
          <p>Click each appender that writes it. Click again if it does so twice.</p>
          <Picks appenders={round.appenders} counts={counts} onChange={setCounts} />
          <Attached />
          <div className="practice-buttons">
            <Button className="button primary" isDisabled={isBlank} onPress={() => answer(counts)}>
              Check
            </Button>
            <Button className="button" onPress={answerNone}>
              None writes it
            </Button>
          </div>
        </>
      )}
    </>
  );
}
