import type { StructuredPatchHunk } from 'diff';
import { useCallback, type ReactNode } from 'react';
import { queries } from '../../../worker/web-client';
import { Refusal } from '../../ui/Field';
import { useAnswer } from '../../ui/use-answer';
import './diff.css';

const MAX_ROWS = 3000;

interface Row {
  /** The sign is that of a unified diff, or @ for the row between two hunks. */
  sign: string;
  before?: number;
  after?: number;
  text: string;
}

function rowsOf({ oldStart, newStart, lines }: StructuredPatchHunk, index: number): Row[] {
  let [before, after] = [oldStart, newStart];
  const rows = lines.map((line): Row => {
    const sign = line.charAt(0);
    return {
      sign,
      before: sign === ' ' || sign === '-' ? before++ : undefined,
      after: sign === ' ' || sign === '+' ? after++ : undefined,
      text: line.slice(1).replace(/\r$/, ''),
    };
  });
  return index === 0 ? rows : [{ sign: '@', text: '⋯' }, ...rows];
}

const SIGNS = new Map([
  ['+', '+'],
  ['-', '−'],
]);

export function Diff({ before, after }: { before: string; after: string }): ReactNode {
  const compare = useCallback(() => queries('export').changes(before, after), [before, after]);
  const { value: hunks, reason } = useAnswer(compare);
  if (reason) return <Refusal reason={reason} />;
  if (!hunks?.length) return <p className="empty">{hunks ? 'No line has changed.' : 'Comparing…'}</p>;
  const rows = hunks.flatMap(rowsOf);
  const count = (sign: string): number => rows.filter((row) => row.sign === sign).length;
  return (
    <>
      <div className="text-preview diff code" role="group" aria-label="Changed lines" tabIndex={0}>
        {rows.slice(0, MAX_ROWS).map((row, index) => (
          <div key={index} data-sign={row.sign}>
            <span>{row.before}</span>
            <span>{row.after}</span>
            <b>{SIGNS.get(row.sign)}</b>
            <code>{row.text}</code>
          </div>
        ))}
      </div>
      <p className="hint">
        Lines: {count('+')} added, {count('-')} removed.
        {rows.length > MAX_ROWS && ` Only the first ${MAX_ROWS} rows are shown.`}
      </p>
    </>
  );
}
