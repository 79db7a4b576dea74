import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadOrThrow } from '../engine/load';
import { cardOrder, countCrossings, wiringOf, type CardWires } from './card-order';

const wired = (...rows: number[][]): CardWires[] => rows.map((each) => ({ rows: each, targets: [] }));

test('wires cross when their ends are in opposite order, and not when they share one', () => {
  expect(countCrossings(wired([2], [1], [0]), [0, 1, 2])).toBe(3);
  expect(countCrossings(wired([0], [0, 1], [1]), [0, 1, 2])).toBe(0);
});

test('cards follow their loggers, and one without wires keeps its place', () => {
  expect(cardOrder(wired([2], [], [0], [1], [0]))).toEqual([2, 1, 4, 3, 0]);
});

test('a card follows the forwarder that leads to it, and a circle is placed too', () => {
  const cards = [[], [], [0], [4], [3]].map((targets, card) => ({ rows: [1, 2].includes(card) ? [0] : [], targets }));
  expect(cardOrder(cards)).toEqual([1, 2, 0, 3, 4]);
});

test('rows are counted in the order of the tree, not of the file', () => {
  const appender = (name: string) => `<appender name="${name}" type="log4net.Appender.ConsoleAppender" />`;
  const logger = (name: string) => `<logger name="${name}"><appender-ref ref="${name}" /></logger>`;
  const names = ['A.X', 'B', 'A'];
  const { configuration } = loadOrThrow(
    `<log4net>${[...names.map(appender), ...names.map(logger)].join('')}</log4net>`,
  );
  expect(cardOrder(wiringOf(configuration)).map((card) => names[card])).toEqual(['A', 'A.X', 'B']);
});

test('cards leave the order of the file only to lose crossings, and a new card at the end moves no other', () => {
  const rows = fc.array(fc.uniqueArray(fc.nat(6), { maxLength: 3 }), { maxLength: 10 });
  const property = fc.property(rows, (each) => {
    const cards = wired(...each);
    const [inFile, order] = [[...cards.keys()], cardOrder(cards)];
    expect(order.toSorted((a, b) => a - b)).toEqual(inFile);
    if (countCrossings(cards, order) >= countCrossings(cards, inFile)) expect(order).toEqual(inFile);
    expect(cardOrder(wired(...each, []))).toEqual([...order, cards.length]);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
