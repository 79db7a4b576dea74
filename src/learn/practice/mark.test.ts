import { describe, expect, test } from 'vitest';
import type { MatrixPuzzle } from './generate';
import { markLevel, markMatrix, markRoute } from './mark';
import { configOf, type Counts, type Tree, type TreeLogger } from './tree';

const TREE: Tree = {
  appenders: [{ name: 'Console' }, { name: 'Audit' }],
  loggers: [
    { name: null, level: 'ERROR', additive: true, appenders: ['Console'] },
    { name: 'Shop', level: 'INFO', additive: true, appenders: ['Console'] },
    { name: 'Shop.Orders', additive: false, appenders: ['Audit'] },
  ],
};

const titles = ({ misconceptions }: { misconceptions: { title: string }[] }) =>
  misconceptions.map(({ title }) => title);

test.each<[string, string, Counts, string[]]>([
  ['Shop', 'INFO', { Console: 1 }, ['Ancestors’ levels do not filter']],
  ['Shop', 'ERROR', { Console: 1 }, ['An appender can write an event twice']],
  ['Shop.Orders', 'DEBUG', { Audit: 1 }, ['Additivity does not stop levels']],
  ['Shop.OrdersApi', 'ERROR', { Audit: 1 }, ['Only a dot makes a child']],
  ['Shop.Orders.Cart', 'ERROR', { Audit: 1, Console: 1 }, ['Root does not get everything']],
  ['Shop.Orders', 'ERROR', { Audit: 1, Console: 2 }, ['Additivity ends the climb']],
  ['Shop', 'WARN', { Audit: 1, Console: 1 }, ['Ancestors’ levels do not filter', 'Events only climb']],
  ['Shop', 'ERROR', { Audit: 3 }, []],
])('a wrong route of %s at %s, %j, is named %j', (logger, level, given, named) => {
  const mark = markRoute({ kind: 'route', tree: TREE, event: { logger, level }, trap: 'ancestors-filter' }, given);
  expect([mark.isRight, titles(mark)]).toEqual([false, named]);
});

test('a count of nought is the same as no count', () => {
  const event = { logger: 'Shop', level: 'INFO' };
  const mark = markRoute({ kind: 'route', tree: TREE, event, trap: 'writes-once' }, { Console: 2, Audit: 0 });
  expect(mark).toEqual({ isRight: true, answer: 'It is written by Console twice.', misconceptions: [], event });
});

test('a wrong level plays an event that tells it from the right one', () => {
  const puzzle = { kind: 'level', tree: TREE, logger: 'Shop.Orders', trap: 'cut-stops-levels' } as const;
  const [low, high] = [markLevel(puzzle, 'DEBUG'), markLevel(puzzle, 'FATAL')];
  expect([low.event.level, titles(low)]).toEqual(['DEBUG', ['Additivity does not stop levels']]);
  expect([high.event.level, titles(high), high.answer]).toEqual(['INFO', [], 'It inherits INFO from `Shop`.']);
});

describe('a target matrix', () => {
  const changed = (changes: Record<string, Partial<TreeLogger>>): Tree => ({
    ...TREE,
    loggers: TREE.loggers.map((logger) => ({ ...logger, ...changes[logger.name ?? 'root'] })),
  });
  const solution = changed({ 'Shop.Orders': { level: 'WARN' } });
  const target = [{ logger: 'Shop.Orders', cells: [null, { level: 'WARN', times: 1 }] }];
  const puzzle: MatrixPuzzle = { kind: 'matrix', tree: TREE, target, solution };

  test('counts the differences from the start, however the file is written', () => {
    const text = configOf(changed({ Shop: { level: 'WARN', appenders: ['Audit'] } }));
    const mark = markMatrix(puzzle, text.replace('<root>', '<!-- Mine --><logger name="Other" /><root>'));
    expect(mark.isReached).toBe(true);
    expect(mark.edits).toEqual(['Set `Shop` to WARN', 'Attach Audit to `Shop`', 'Detach Console from `Shop`']);
  });

  test('names the model in which an edit would have worked, and an event that misses', () => {
    const mark = markMatrix(puzzle, configOf(changed({ root: { level: 'WARN' } })));
    expect([mark.isReached, titles(mark)]).toEqual([false, ['The nearest level wins']]);
    expect(mark.event).toEqual({ logger: 'Shop.Orders', level: 'INFO' });
  });

  test.each([
    ['<file ', '<threshold value="WARN" /><file ', 'The appenders must stay'],
    ['<log4net>', '<log4net threshold="WARN">', 'The repository must stay'],
    ['<root>', '<logger name="Shop" /><root>', 'only once'],
    ['</root>', '', 'not well formed'],
  ])('is not reached by changing %s to %s', (from, to, reason) => {
    const mark = markMatrix(puzzle, configOf(TREE).replace(from, to));
    expect(mark).toMatchObject({ isReached: false, obstacle: expect.stringContaining(reason) });
  });
});
