import './problem-list.css';
import { ChevronDown, ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { count } from '../../worker/quantities';
import { useGrowingList } from '../ui/use-growing-list';
import { ProblemRow } from './ProblemRow';
import { useProblems } from './store';

const ROWS_AT_A_TIME = 20;

export function ProblemList(): ReactNode {
  const { problems, request, failure } = useProblems();
  const [wantsHints, setWantsHints] = useState(true);
  const [errors = [], warnings = [], hints = []] = ['error', 'warning', 'hint'].map((wanted) =>
    problems.filter(({ severity }) => severity === wanted),
  );
  const shown = [...errors, ...warnings, ...(wantsHints ? hints : [])];
  const [drawn, marker] = useGrowingList(shown.length, ROWS_AT_A_TIME);
  return (
    <section className="problems" aria-label="Problems">
      <div className="problems-head">
        <h3>Problems</h3>
        {errors.length > 0 && <span className="chip error">{count(errors.length, 'error')}</span>}
        {warnings.length > 0 && <span className="chip warn">{count(warnings.length, 'warning')}</span>}
        {errors.length + warnings.length === 0 && !failure && (
          <span className="muted">{request ? 'None found' : 'Checking…'}</span>
        )}
        {hints.length > 0 && (
          <Button className="tool push" aria-expanded={wantsHints} onPress={() => setWantsHints(!wantsHints)}>
            {wantsHints ? <ChevronDown size={13} /> : <ChevronRight size={13} />}
            {count(hints.length, 'hint')}
          </Button>
        )}
      </div>
      {failure && <p className="problems-note">The config could not be checked. {failure}</p>}
      {shown.length > 0 && (
        <div className="scroll">
          <ul>
            {shown.slice(0, drawn).map((problem) => (
              <ProblemRow key={`${problem.id} ${problem.code}`} problem={problem} />
            ))}
          </ul>
          {marker}
        </div>
      )}
    </section>
  );
}
