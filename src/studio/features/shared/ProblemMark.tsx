import { useState, type ReactNode } from 'react';
import type { Subject } from '../../../config/lookup';
import type { Range } from '../../../xml/range';
import { markOf } from '../../store/problem-marks';
import { useProblems, useProblemsIn, type Problem } from '../../store/problems';
import { useResults, type Mark } from '../../store/results';
import { keyOf } from '../../store/subjects';
import { useViewState } from '../../store/view';
import { SeverityIcon } from '../../ui/marks';

const NONE: Range[] = [];

/**
 * Returns the problems in `range` that are in none of `except`. While the check lags behind the view, its offsets
 * belong to another text, so the last answer is returned until it has caught up.
 */
export function useOwnProblems(range: Range | undefined, except: readonly Range[] = NONE): Problem[] {
  const found = useProblemsIn(range);
  const checked = useProblems(({ request }) => request?.text);
  const isCurrent = useViewState(({ text, view }) => text === checked && !view?.broken);
  const [kept, setKept] = useState<{ found?: Problem[]; own: Problem[] }>({ own: [] });
  if (!isCurrent) return kept.own;
  const own = found.filter(({ place }) => !except.some(({ start, end }) => start <= place.start && place.end <= end));
  if (kept.found !== found) setKept({ found, own });
  return own;
}

export function ProblemIcon({ severity }: Pick<Problem, 'severity'>): ReactNode {
  return <SeverityIcon severity={severity === 'hint' ? 'note' : severity} />;
}

function MarkIcon({ severity, label }: Mark): ReactNode {
  return (
    <span className="problem-mark" role="img" aria-label={label} title={label}>
      <ProblemIcon severity={severity} />
    </span>
  );
}

export function ProblemMark({ range }: { range: Range }): ReactNode {
  const mark = markOf(useOwnProblems(range));
  return mark && <MarkIcon {...mark} />;
}

/** Draws a mark for each declaration of a logger or an appender that has problems. */
export function SubjectMarks({ subject }: { subject: Subject }): ReactNode {
  return useResults(({ marks }) => marks[keyOf(subject)])?.map((mark, index) => <MarkIcon key={index} {...mark} />);
}
