import { Clock, X } from 'lucide-react';
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { StepRow } from '../../analysis/view-model';
import { removeStep } from '../state/scenario';
import { selectEvent } from '../state/selection';
import { useView } from '../state/view';
import { LevelChip } from '../ui/marks';
import { useEvenRows } from '../ui/use-even-rows';

const ROW_HEIGHT = 28;
const MOVES = new Map(
  Object.entries({ ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10, Home: -Infinity, End: Infinity }),
);

function RowContent({ row }: { row: StepRow }): ReactNode {
  if (row.kind === 'pause') {
    return (
      <span className="step-pause">
        <Clock size={13} /> {row.text}
      </span>
    );
  }
  return (
    <>
      <LevelChip level={row.level} />{' '}
      <span className="step-logger code clipped" title={row.logger}>
        <bdi>{row.logger}</bdi>
      </span>{' '}
      <span className="step-message clipped">{row.message}</span>{' '}
      <span className="step-result clipped" data-tone={row.tone}>
        {row.result}
      </span>
    </>
  );
}

/** A list box of its own making, since only the rows in sight exist. */
export function StepList(): ReactNode {
  const rows = useView((view) => view.steps);
  const hidden = useView((view) => view.hiddenSteps);
  const event = useView((view) => view.why?.event);
  // The row that the user went to. It may be a wait or a restart, which selects no event.
  const [visited, setVisited] = useState<{ index: number; event: number | undefined; rows: StepRow[] }>();
  const selected = rows.findIndex((row) => row.kind === 'event' && row.id === event);
  const active = visited?.rows === rows && visited.event === event ? visited.index : selected;
  const scroller = useRef<HTMLDivElement>(null);
  const listId = useId();
  const { items, height, scrollToRow } = useEvenRows(scroller, rows.length, ROW_HEIGHT);

  const count = useRef(rows.length);
  useEffect(() => {
    const endsInNewPause = rows.length === count.current + 1 && rows.at(-1)?.kind === 'pause';
    count.current = rows.length;
    if (endsInNewPause || active >= 0) scrollToRow(endsInNewPause ? rows.length - 1 : active);
  }, [scrollToRow, active, rows]);

  const visit = (index: number): void => {
    const row = rows[index];
    setVisited({ index, event, rows });
    if (row?.kind === 'event') selectEvent(row.id);
  };
  const onKeyDown = (press: KeyboardEvent): void => {
    const move = MOVES.get(press.key);
    const row = rows[active];
    if (move !== undefined) visit(Math.min(Math.max(active + move, 0), rows.length - 1));
    else if (row && (press.key === 'Delete' || press.key === 'Backspace')) removeStep(row.step);
    else return;
    press.preventDefault();
  };

  if (rows.length === 0) return <p className="empty">No events yet. Fire one, or try Every level.</p>;
  return (
    <>
      {hidden > 0 && <p className="hint steps-hidden">{hidden.toLocaleString('en')} earlier events are not listed.</p>}
      <div
        ref={scroller}
        className="steps scroll"
        role="listbox"
        aria-label="Steps"
        aria-keyshortcuts="Delete"
        aria-activedescendant={items.some(({ index }) => index === active) ? `${listId}-${active}` : undefined}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <div style={{ height }}>
          {items.map(({ index, start }) => {
            const row = rows[index];
            return (
              row && (
                <div
                  key={index}
                  id={`${listId}-${index}`}
                  className="step"
                  role="option"
                  aria-selected={index === active}
                  aria-posinset={index + 1}
                  aria-setsize={rows.length}
                  style={{ top: start, height: ROW_HEIGHT }}
                  onClick={() => visit(index)}
                >
                  <RowContent row={row} />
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
                </div>
              )
            );
          })}
        </div>
      </div>
    </>
  );
}
