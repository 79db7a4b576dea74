import type { ReactNode } from 'react';
import type { Savings } from '../../../analysis/replay/savings';
import { byteSize } from '../../../text/phrase';
import { percent } from '../../ui/percent';

export function Saving({ savings, total }: { savings: Savings; total: number }): ReactNode {
  const { saved, savedAtFirst, open, appender } = savings;
  const remarks = [
    savedAtFirst > 0 && `${byteSize(savedAtFirst)} did not reach ${appender ?? 'any appender'} even before your edits.`,
    open.content > 0 && `Filters on content or a lossy buffer may drop some of another ${byteSize(open.content)}.`,
    open.unread > 0 && `${byteSize(open.unread)} counts as kept because its logger or level is not known.`,
    'A log cannot show events that were off when it was written, so a lower level adds more than is shown here.',
  ];
  return (
    <div className="replay-saving">
      <p role="status" aria-label="Saving">
        <b>
          {saved === 0
            ? 'The config saves nothing yet.'
            : `The config ${saved > 0 ? 'saves' : 'adds'} ${byteSize(Math.abs(saved))} (${percent(Math.abs(saved), total)}).`}
        </b>{' '}
        {saved !== 0 && `The log would be ${byteSize(total - saved)} instead of ${byteSize(total)}.`}
      </p>
      <p className="hint">{remarks.filter(Boolean).join(' ')}</p>
    </div>
  );
}
