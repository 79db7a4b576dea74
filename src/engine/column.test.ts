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

test.each([
  ['one object', () => Math],
  ['counted numbers', (index: number) => 7 + 2 * index],
  ['numbers with one break', (index: number) => (index === 5000 ? -1 : index)],
  ['numbers among lists', (index: number) => (index % 4096 === 1 ? [index] : index)],
])('chunks of %s read as they were written, and can be changed', (_, valueAt) => {
  const column = new Column<unknown>();
  const values: unknown[] = Array.from({ length: 13_000 }, (_, index) => valueAt(index));
  for (const value of values) column.add(value);
  column.set(9000, (values[9000] = 'changed'));
  expect(values.map((_, index) => column.get(index))).toEqual(values);
  expect(column.findIndex((value) => value === 'changed')).toBe(9000);
});
