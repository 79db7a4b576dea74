import { CircleX, Clock, ListFilter, X } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { useIsConcealed } from '../../../store/focus';
import { useResults } from '../../../store/results';
import { removeStep } from '../../../store/scenario';
import { LevelChip } from '../../../ui/marks';
import { PinMark } from '../pins/PinMark';
import type { ListedRow } from './listed-rows';

/** It is memoized because scrolling draws the list again for each frame and changes few rows. */
export const StepContent = memo(function StepContent({ row }: { row: ListedRow }): ReactNode {
  const isConcealed = useIsConcealed();
  const pins = useResults((results) => results.pins).filter(({ step }) => step === row.step);
  return (
    <>
      {row.kind === 'pause' ? (
        <span className="step-pause" title={row.text}>
          <Clock size={13} /> <span className="clipped">{row.text}</span>
        </span>
      ) : (
        <>
          <LevelChip level={row.level} />{' '}
          <span className="step-logger code clipped" title={row.logger}>
            <bdi>{row.logger}</bdi>
          </span>{' '}
          <span className="step-message clipped">{row.message}</span>{' '}
          {row.count > 1 && <span className="step-count">×{row.count.toLocaleString('en')} </span>}
          {!isConcealed && (
            <span className="step-result clipped" data-tone={row.tone}>
              {row.tone === 'filtered' && <ListFilter size={11} aria-hidden />}
              {row.tone === 'bad' && <CircleX size={11} aria-hidden />}
              {row.result}
            </span>
          )}
        </>
      )}
      {pins.length > 0 && (
        <PinMark passed={pins.every(({ passed }) => passed)} title={pins.map(({ message }) => message).join('\n')} />
      )}
      <span
        className="step-remove"
        title="Remove (Delete)"
        aria-hidden
        onClick={(click) => {
          click.stopPropagation();
          removeStep(row.step);
        }}
      >
        <X size={13} />
      </span>
    </>
  );
});
