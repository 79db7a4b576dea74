import { useState, type ReactNode } from 'react';
import { create } from 'zustand';
import type { Subject } from '../../config/lookup';
import type { Range } from '../../xml/range';
import { useProblems, useProblemsIn, type Problem } from '../problems/store';
import { reuse } from '../state/reuse';
import { useViewState } from '../state/view';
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

interface Mark {
  severity: Problem['severity'];
  label: string;
}

/** Hints get no mark. */
function markOf(found: Problem[]): Mark | undefined {
  const problems = found.filter(({ severity }) => severity !== 'hint');
  const worst = problems.find(({ severity }) => severity === 'error') ?? problems[0];
  if (!worst) return undefined;
  const label = `${problems.length === 1 ? worst.severity : `${problems.length} problems`}: ${worst.message}`;
  return { severity: worst.severity, label };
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

/** By `keyOf`. They hold no offsets, so a key press that moves every declaration redraws none. */
const useMarks = create<Partial<Record<string, Mark[]>>>(() => ({}));

function placeMarks(): void {
  const { view, text } = useViewState.getState();
  const { problems, request } = useProblems.getState();
  if (!view || view.broken || text !== request?.text) return;
  const marks: Record<string, Mark[]> = {};
  for (const { subject, range } of view.extents) {
    const mark = markOf(problems.filter(({ place }) => range.start <= place.start && place.end <= range.end));
    if (mark) (marks[keyOf(subject)] ??= []).push(mark);
  }
  useMarks.setState((before) => reuse(before, marks), true);
}

useProblems.subscribe(placeMarks);
useViewState.subscribe(({ view }, before) => view?.extents !== before.view?.extents && placeMarks());
placeMarks();

/** One mark for each declaration of a logger or an appender. */
export function SubjectMarks({ subject }: { subject: Subject }): ReactNode {
  return useMarks((marks) => marks[keyOf(subject)])?.map((mark, index) => <MarkIcon key={index} {...mark} />);
}
