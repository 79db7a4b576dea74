import { useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { COMMON_LEVELS } from '../../../../catalog/levels';
import type { RoundOf } from '../../../../views/queries/practice';
import { useMark, Verdict } from './Verdict';

export function LevelQuestion({ round }: { round: RoundOf<'level'> }): ReactNode {
  const [given, setGiven] = useState('');
  const [mark, answer] = useMark(round);
  const choose = (level: string): void => {
    setGiven(level);
    answer(level);
  };
  return (
    <>
      <p className="practice-code code">
        GetLogger(
        <span>
          <b>"{round.logger}"</b>)
        </span>
      </p>
      {mark ? (
        <Verdict round={round} mark={mark} given={given} />
      ) : (
        <>
          <p>Which is the lowest level that this logger lets through?</p>
          <div className="practice-levels" role="group" aria-label="Levels">
            {COMMON_LEVELS.map((level) => (
              <Button key={level} className="button" onPress={() => choose(level)}>
                {level}
              </Button>
            ))}
          </div>
        </>
      )}
    </>
  );
}
