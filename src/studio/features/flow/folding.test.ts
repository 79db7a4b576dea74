import { expect, test } from 'vitest';
import { play } from '../../../analysis/run/play';
import { loadOrThrow } from '../../../engine/load';
import { loggerTree } from '../../../views/logger-tree';
import { foldedAtFirst, loggersBelow } from './folding';

const config = loadOrThrow('<log4net><logger name="Shop.Data.Sql" /></log4net>');
const treeOf = (names: string[]) => loggerTree(play(config, { version: 1, steps: [] }), names);
const classesIn = (space: string, length: number) => Array.from({ length }, (_, index) => `${space}.C${index}`);

test('a small tree starts open', () => {
  expect(foldedAtFirst(treeOf(classesIn('Shop.Web', 5)))).toEqual(new Set());
});

test('large namespaces start folded, and the way to a declared logger does not', () => {
  const root = treeOf([
    ...classesIn('Shop.Data.Sql', 200),
    ...classesIn('Shop.Data', 40),
    ...classesIn('Shop.Web', 99),
  ]);
  expect(foldedAtFirst(root)).toEqual(new Set(['Shop.Data.Sql', 'Shop.Web']));
  expect(loggersBelow(root)).toBe(340);
});
