import type { ReactNode } from 'react';
import { useView } from '../state/view';
import { MessageList } from '../ui/marks';

export function Problems(): ReactNode {
  const problems = useView((view) => view.problems);
  const hasError = problems.some(({ severity }) => severity === 'error');
  return (
    <section className="problems" aria-label="Problems">
      <div className="problems-head">
        <h3>Problems</h3>
        {problems.length === 0 ? (
          <span className="muted">None found</span>
        ) : (
          <span className={hasError ? 'chip error' : 'chip info'}>{problems.length}</span>
        )}
      </div>
      {problems.length > 0 && (
        <div className="scroll" tabIndex={0}>
          <MessageList messages={problems} />
        </div>
      )}
    </section>
  );
}
