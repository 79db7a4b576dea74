import { useEffect, useId, useMemo, useRef, useState, type DragEvent, type KeyboardEvent, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import type { StepRow } from '../../../../views/view-model';
import { useIsConcealed, useIsFocusView } from '../../../store/focus';
import { currentScenario, removeStep, useScenario } from '../../../store/scenario';
import { goToMoment, selectEvent, useSelection } from '../../../store/selection';
import { duplicateStep, firstEventOf, moveStep, selectedStep } from '../../../store/steps';
import { useView } from '../../../store/view';
import { shortcutKey } from '../../../ui/keys';
import { nearestIndex } from '../../../ui/nearest-index';
import { useEvenRows } from '../../../ui/use-even-rows';
import { StepContent } from './StepContent';
import { editSelectedStep } from './edit-step';
import { foldedRows, holdsEvent, rowsOf } from './listed-rows';

const ROW_HEIGHT = 28;
const FOCUS_ROW_HEIGHT = 24;
const MOVES = new Map(
  Object.entries({ ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10, Home: -Infinity, End: Infinity }),
);

/** Says on which side of the step at `index` a dragged step would land, while it is over that step. */
function dropSide(drag: { from: number; to: number } | undefined, index: number): 'before' | 'after' | undefined {
  if (drag?.to !== index || drag.from === index) return undefined;
  return drag.from < index ? 'after' : 'before';
}

function visit(row: StepRow | undefined): void {
  if (!row) return;
  const { step } = row;
  if (row.kind === 'pause') return goToMoment({ step });
  const fired = row.id - firstEventOf(currentScenario().steps, step) + 1;
  selectEvent(row.id);
  goToMoment({ step, fired });
}

/** Returns what a key does to the selected step, if anything. */
function commandOf({ key, code, altKey, ctrlKey, metaKey }: KeyboardEvent): ((step: number) => unknown) | undefined {
  if (altKey && (key === 'ArrowUp' || key === 'ArrowDown')) {
    return (step) => moveStep(step, step + (key === 'ArrowUp' ? -1 : 1));
  }
  if (key === 'Delete' || key === 'Backspace') return removeStep;
  if (shortcutKey({ key, code }) === 'd' && (ctrlKey || metaKey)) return duplicateStep;
  return key === 'Enter' ? editSelectedStep : undefined;
}

/** This list box is written by hand, since only the rows in sight are drawn. */
export function StepList(): ReactNode {
  const series = useView((view) => view.steps);
  const isFocusView = useIsFocusView();
  const isConcealed = useIsConcealed();
  const rowHeight = isFocusView ? FOCUS_ROW_HEIGHT : ROW_HEIGHT;
  const rows = useMemo(
    () => (isFocusView ? foldedRows(series, isConcealed) : series.flatMap(rowsOf)),
    [series, isFocusView, isConcealed],
  );
  const hidden = useView((view) => view.hiddenSteps);
  const shownEvent = useView((view) => view.why?.event);
  const {
    step,
    moment,
    event = shownEvent,
  } = useSelection(useShallow(({ step, moment, event }) => ({ step, moment, event })));
  const steps = useScenario((scenario) => scenario.steps);
  const [drag, setDrag] = useState<{ from: number; to: number }>();
  const rowOf = (id: number | undefined): number => rows.findIndex((row) => holdsEvent(row, id));
  const pause = rows.findIndex((row) => row.kind === 'pause' && row.step === step);
  // A selected pause comes first, then the selected event, and then the event that Why explains.
  const active = [pause, rowOf(event)].find((index) => index >= 0) ?? rowOf(shownEvent);
  const firstLater = moment?.fired === undefined ? Infinity : firstEventOf(steps, moment.step) + moment.fired;
  const isLater = (row: StepRow): boolean =>
    row.step > (moment?.step ?? Infinity) || (row.kind === 'event' && row.id >= firstLater);
  const scroller = useRef<HTMLDivElement>(null);
  const listId = useId();
  const { items, height, scrollToRow } = useEvenRows(scroller, rows.length, rowHeight);

  const count = useRef(rows.length);
  useEffect(() => {
    const endsInNewPause = step === undefined && rows.length === count.current + 1 && rows.at(-1)?.kind === 'pause';
    count.current = rows.length;
    if (endsInNewPause || active >= 0) scrollToRow(endsInNewPause ? rows.length - 1 : active);
  }, [scrollToRow, active, rows, step]);

  const onKeyDown = (press: KeyboardEvent): void => {
    const [command, move] = [commandOf(press), MOVES.get(press.key)];
    if (command && selectedStep() >= 0) command(selectedStep());
    else if (move !== undefined) visit(rows[nearestIndex(active + move, rows.length)]);
    else return;
    press.preventDefault();
  };
  const dragging = (at: number): object => ({
    draggable: true,
    'data-drop': dropSide(drag, at),
    onDragStart({ dataTransfer }: DragEvent) {
      dataTransfer.setData('application/x-step', String(at));
      setDrag({ from: at, to: at });
    },
    onDragOver(over: DragEvent) {
      if (drag) over.preventDefault();
      if (drag && drag.to !== at) setDrag({ ...drag, to: at });
    },
    onDrop() {
      if (drag) moveStep(drag.from, at);
      setDrag(undefined);
    },
    onDragEnd: () => setDrag(undefined),
  });

  if (rows.length === 0) return <p className="empty scroll">No events yet. Fire one, or try Every level.</p>;
  return (
    <>
      {hidden > 0 && <p className="hint steps-hidden">{hidden.toLocaleString('en')} earlier events are not listed.</p>}
      <div
        ref={scroller}
        className="steps scroll"
        role="listbox"
        aria-label="Steps"
        aria-keyshortcuts="Enter Delete Control+D Alt+ArrowUp Alt+ArrowDown Escape"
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
                  data-later={isLater(row) || undefined}
                  style={{ top: start, height: rowHeight }}
                  onClick={() => visit(row)}
                  onDoubleClick={() => void editSelectedStep()}
                  {...dragging(row.step)}
                >
                  <StepContent row={row} />
                </div>
              )
            );
          })}
        </div>
      </div>
    </>
  );
}
