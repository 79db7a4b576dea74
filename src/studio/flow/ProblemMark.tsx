import { useState, type ReactNode } from 'react';
import type { Subject, View } from '../../analysis/view-model';
import type { Range } from '../../xml/range';
import { useProblems, useProblemsIn, type Problem } from '../problems/store';
import { useView, useViewState } from '../state/view';
import { SeverityIcon } from '../ui/marks';
import { keyOf } from './nodes';

const NONE: Range[] = [];

/**
 * The problems in `range` that are in none of `except`. The check lags behind the view, and its offsets are then those
 * of another text, so the last answer stands until it has caught up.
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

/** Hints get no mark. */
export function ProblemMark({ range }: { range: Range }): ReactNode {
  const problems = useOwnProblems(range).filter(({ severity }) => severity !== 'hint');
  const worst = problems.find(({ severity }) => severity === 'error') ?? problems[0];
  if (!worst) return null;
  const label = `${problems.length === 1 ? worst.severity : `${problems.length} problems`}: ${worst.message}`;
  return (
    <span className="problem-mark" role="img" aria-label={label} title={label}>
      <ProblemIcon severity={worst.severity} />
    </span>
  );
}

const indexes = new WeakMap<View['extents'], Map<string, Range[]>>();

function rangesIn(extents: View['extents'], key: string): Range[] {
  let index = indexes.get(extents);
  if (!index) {
    indexes.set(extents, (index = new Map<string, Range[]>()));
    for (const { subject, range } of extents) index.set(keyOf(subject), [...(index.get(keyOf(subject)) ?? []), range]);
  }
  return index.get(key) ?? NONE;
}

/** One mark for each declaration of a logger or an appender. */
export function SubjectMarks({ subject }: { subject: Subject }): ReactNode {
  const ranges = useView(({ extents }) => rangesIn(extents, keyOf(subject)));
  return ranges.map((range, index) => <ProblemMark key={index} range={range} />);
}
