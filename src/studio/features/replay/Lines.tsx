import type { ReactNode } from 'react';
import type { LineList } from '../../../analysis/replay/model';

interface LinesProps {
  list: LineList;
  summary: ReactNode;
  label: string;
  isOpen?: boolean;
}

export function Lines({ list: { count, shown }, summary, label, isOpen }: LinesProps): ReactNode {
  if (count === 0) return null;
  return (
    <details className="replay-lines" open={isOpen}>
      <summary>{summary}</summary>
      <ol aria-label={label} tabIndex={0}>
        {shown.map(({ number, text, isJoined }) => (
          <li key={number}>
            <span className="muted code">{number}</span>
            <samp>{text}</samp>
            {isJoined && <span className="hint">counted with the message above</span>}
          </li>
        ))}
      </ol>
      {count > shown.length && <p className="hint">These are the first {shown.length}.</p>}
    </details>
  );
}
