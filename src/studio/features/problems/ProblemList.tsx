import { ChevronDown, ChevronRight } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { count } from '../../../text/phrase';
import { useDocument } from '../../store/document';
import { useFocus } from '../../store/focus';
import { useProblems } from '../../store/problems';
import { useGrowingList } from '../../ui/use-growing-list';
import { ProblemRow } from './ProblemRow';
import './problem-list.css';

const ROWS_AT_A_TIME = 20;

export function ProblemList(): ReactNode {
  const { problems, request, failure, isAdviceWithheld } = useProblems();
  const [wantsHints, setWantsHints] = useState(true);
  const [errors = [], warnings = [], hints = []] = ['error', 'warning', 'hint'].map((wanted) =>
    problems.filter(({ severity }) => severity === wanted),
  );
  const shown = [...errors, ...warnings, ...(wantsHints ? hints : [])];
  const [drawn, marker] = useGrowingList(shown.length, ROWS_AT_A_TIME);
  const isConcealed = useFocus((focus) => focus.isConcealed);
  const allClear = hints.length > 0 ? 'No errors or warnings' : 'None found';
  const status = request ? allClear : 'Checking…';
  const taskStatus = isConcealed ? 'Hidden until you have answered' : isAdviceWithheld && 'A task shows only errors';
  const section = useRef<HTMLElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const fixedRow = useRef<number>(undefined);
  const opened = useDocument((document) => document.opened);

  // The list scrolls back for another file, since errors stand at the top.
  useEffect(() => {
    list.current?.scrollTo(0, 0);
  }, [opened]);

  // A fix takes its own button away. The focus goes on to the row that moves up, so that the keyboard keeps its place.
  useEffect(() => {
    const row = fixedRow.current;
    fixedRow.current = undefined;
    if (row === undefined || !section.current || document.activeElement !== document.body) return;
    const rows = [...section.current.querySelectorAll('li')];
    ((rows[row] ?? rows.at(-1))?.querySelector('button') ?? section.current.querySelector('h3'))?.focus();
  }, [problems]);

  return (
    <section ref={section} className="problems" aria-label="Problems">
      <div className="problems-head">
        <h3 tabIndex={-1}>Problems</h3>
        {errors.length > 0 && <span className="chip error">{count(errors.length, 'error')}</span>}
        {warnings.length > 0 && <span className="chip warn">{count(warnings.length, 'warning')}</span>}
        {errors.length + warnings.length === 0 && !failure && <span className="muted">{taskStatus || status}</span>}
        {hints.length > 0 && (
          <Button className="tool push" aria-expanded={wantsHints} onPress={() => setWantsHints(!wantsHints)}>
            {wantsHints ? <ChevronDown size={13} /> : <ChevronRight size={13} />}
            {count(hints.length, 'hint')}
          </Button>
        )}
      </div>
      {failure && <p className="problems-note">The config could not be checked. {failure}</p>}
      {shown.length > 0 && (
        <div ref={list} className="scroll">
          <ul>
            {shown.slice(0, drawn).map((problem, row) => (
              <ProblemRow
                key={`${problem.id} ${problem.code}`}
                problem={problem}
                onFix={() => (fixedRow.current = row)}
              />
            ))}
          </ul>
          {marker}
        </div>
      )}
    </section>
  );
}
