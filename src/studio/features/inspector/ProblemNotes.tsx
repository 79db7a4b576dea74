import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Range } from '../../../xml/range';
import { showError } from '../../store/page';
import { applyFix } from '../../store/problems';
import { ProblemIcon, useOwnProblems } from '../shared/ProblemMark';

/** Shows the problems in a range of the XML, with their fixes. `except` holds the parts that show their own. */
export function ProblemNotes({ range, except }: { range: Range | undefined; except?: readonly Range[] }): ReactNode {
  return useOwnProblems(range, except).map((problem) => {
    const fixes = problem.fixes.map((title, index) => (
      <Button key={index} className="button" onPress={() => void applyFix(problem, index).catch(showError)}>
        {title}
      </Button>
    ));
    return (
      <div key={problem.id} className="problem-note" data-severity={problem.severity} role="note">
        <ProblemIcon severity={problem.severity} />
        {problem.severity === 'hint' ? (
          <details>
            <summary title={problem.message}>{problem.message}</summary>
            {fixes}
          </details>
        ) : (
          <div>
            <p>{problem.message}</p>
            {fixes}
          </div>
        )}
      </div>
    );
  });
}
