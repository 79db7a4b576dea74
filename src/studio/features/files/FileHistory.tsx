import { useCallback, type ReactNode } from 'react';
import type { ChangeRow } from '../../../views/files/disk-view';
import type { DiskSource } from '../../../views/queries/files';
import { queries } from '../../../worker/web-client';
import { useLatestAnswer } from '../../store/use-latest-answer';
import { Refusal } from '../../ui/Field';
import { PhraseText } from '../../ui/marks';
import { usePager } from './use-pager';

interface HistoryProps {
  source: DiskSource;
  onlyLosses: boolean;
  total: number;
}

const CHANGES_IN_A_PAGE = 100;

function Change({ change: { time, text, gone } }: { change: ChangeRow }): ReactNode {
  return (
    <li>
      <span className="hint">{time}</span>
      <div>
        <PhraseText phrase={text} />
        {gone && (
          <details>
            <summary className={gone.isLoss ? 'disk-loss' : 'muted'}>{gone.text}</summary>
            <pre>{gone.sample.join('\n')}</pre>
            {gone.more > 0 && <p className="hint">and {gone.more.toLocaleString('en')} more</p>}
          </details>
        )}
      </div>
    </li>
  );
}

export function FileHistory({ source, onlyLosses, total }: HistoryProps): ReactNode {
  const { first, end, pager } = usePager(total, CHANGES_IN_A_PAGE);
  const { value, reason } = useLatestAnswer(
    useCallback(() => queries('files').changes(source, onlyLosses, first, end), [source, onlyLosses, first, end]),
  );
  if (total === 0) {
    const nothing = onlyLosses ? 'No file was emptied, replaced or overwritten.' : 'No file was rolled or deleted.';
    return <p className="empty">{nothing}</p>;
  }
  return (
    <>
      <Refusal reason={reason} />
      <ol key={first} className="scroll disk-history" aria-label="Changes to files" tabIndex={0}>
        {value?.map((change, index) => (
          <Change key={index} change={change} />
        ))}
      </ol>
      {pager && <div className="disk-bar disk-path">{pager}</div>}
    </>
  );
}
