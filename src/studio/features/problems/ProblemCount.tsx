import type { ReactNode } from 'react';
import { count } from '../../../text/phrase';
import { useProblems } from '../../store/problems';

/** Counts errors and warnings in the XML tab, since a narrow screen hides their list behind that tab. */
export default function ProblemCount(): ReactNode {
  const faults = useProblems(({ problems }) => problems).filter(({ severity }) => severity !== 'hint');
  if (faults.length === 0) return null;
  const tone = faults.some(({ severity }) => severity === 'error') ? 'error' : 'warn';
  // Screen readers skip the count, so that the tab keeps its name as the count changes.
  return (
    <span className={`chip ${tone}`} title={count(faults.length, 'problem')} aria-hidden>
      {faults.length}
    </span>
  );
}
