import { expect, test } from 'vitest';
import type { EventSeries } from '../../../../views/view-model';
import { foldedRows, holdsEvent, rowsOf } from './listed-rows';

const series = (id: number, count: number, result: string): EventSeries => ({
  kind: 'event',
  step: 0,
  id,
  count,
  result,
  firstNumber: id + 1,
  message: 'Order {n}',
  logger: 'Shop',
  level: { name: 'INFO', value: 40000 },
  tone: 'neutral',
});
const repeats = [series(0, 3, '1 sent'), series(3, 2, '1 held')];

test('repeats are listed one by one, or folded by what became of them', () => {
  expect(rowsOf(repeats[1])).toMatchObject([
    { id: 3, message: 'Order 4' },
    { id: 4, message: 'Order 5' },
  ]);
  const rows = foldedRows(repeats, false);
  expect(rows).toMatchObject([
    { message: 'Order 1', count: 3 },
    { message: 'Order 4', count: 2 },
  ]);
  expect([2, 3, 5].map((id) => rows.findIndex((row) => holdsEvent(row, id)))).toEqual([0, 1, -1]);
});

test('before a prediction, the rows do not tell where the way changed', () => {
  expect(foldedRows(repeats, true)).toMatchObject([{ id: 0, count: 5 }]);
});
