import type { EventSeries, StepRow, StepSeries } from '../../../../views/view-model';

/** A row of the Events pane. An event's row stands for `count` events, of which it shows the first. */
export type ListedRow = Exclude<StepRow, { kind: 'event' }> | Omit<EventSeries, 'firstNumber'>;

function rowAt(series: EventSeries, index: number): ListedRow & { kind: 'event' } {
  const { kind, step, id, level, logger, message: given, result, tone, firstNumber } = series;
  const message = firstNumber === undefined ? given : given.replaceAll('{n}', String(firstNumber + index));
  return { kind, step, id: id + index, level, logger, message, result, tone, count: 1 };
}

/** Gives each event a row. */
export function rowsOf(series: StepSeries): ListedRow[] {
  return series.kind === 'pause' ? [series] : Array.from({ length: series.count }, (_, index) => rowAt(series, index));
}

/**
 * Gives one row to the repeats of a step that went the same way. With `isWholeStep`, all of its repeats get one row,
 * so that the rows do not tell where their way changed.
 */
export function foldedRows(all: readonly StepSeries[], isWholeStep: boolean): ListedRow[] {
  const rows: ListedRow[] = [];
  for (const series of all) {
    const last = rows.at(-1);
    if (series.kind === 'pause') rows.push(series);
    else if (isWholeStep && last?.kind === 'event' && last.step === series.step) last.count += series.count;
    else rows.push({ ...rowAt(series, 0), count: series.count });
  }
  return rows;
}

export function holdsEvent(row: ListedRow, id: number | undefined): boolean {
  return row.kind === 'event' && id !== undefined && row.id <= id && id < row.id + row.count;
}
