import { expect, test } from 'vitest';
import { Column } from './column';

test('a column is one list across its chunks', () => {
  const column = new Column<number>();
  const indexes = Array.from({ length: 10_000 }, (_, n) => column.add(2 * n));
  expect(indexes.map((index) => column.get(index))).toEqual(indexes.map((_, n) => 2 * n));
  column.set(8192, -1);
  expect([column.findIndex((value) => value < 0), column.findIndex((value) => value === 1)]).toEqual([8192, -1]);
  expect([column.length, column.get(10_000), column.get(-1)]).toEqual([10_000, undefined, undefined]);
});
