import { FileDiff, FilePlus } from 'lucide-react';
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

/** Says that the chosen environment adds, replaces or changes a logger or an appender. */
function EnvironmentMark({ subject }: { subject: Subject }): ReactNode {
  const name = useViewState(({ view }) => view?.environment?.name);
  const kind = useViewState(
    ({ view }) => view?.environment?.changes.find((one) => keyOf(one.subject) === keyOf(subject))?.kind,
  );
  const label = `${kind} by ${name}`;
  const Icon = kind === 'added' ? FilePlus : FileDiff;
  return (
    kind && (
      <span className="problem-mark environment-mark" role="img" aria-label={label} title={label}>
        <Icon size={13} />
      </span>
    )
  );
}

/** Draws the environment's mark, and one for each declaration of a logger or an appender that has problems. */
export function SubjectMarks({ subject }: { subject: Subject }): ReactNode {
  const marks = useResults((results) => results.marks[keyOf(subject)]);
  return (
    <>
      <EnvironmentMark subject={subject} />
      {marks?.map((mark, index) => (
        <MarkIcon key={index} {...mark} />
      ))}
    </>
  );
}
