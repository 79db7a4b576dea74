import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { COMMON_LEVELS } from '../../catalog/levels';
import { editsBetween, nearestSolution } from './fewest-edits';
import { markLevel, markMatrix, markRoute } from './mark';
import { MISCONCEPTIONS } from './misconceptions';
import { imaginedCounts, imaginedLevel, imaginedMatrix } from './model';
import { puzzleOf, roundId, type Puzzle } from './puzzle';
import type { Kind } from './stages';
import { configOf, isSameMatrix, type Tree, type TreeLogger } from './tree';

const STOPPED_BY_LEVEL = ['ancestors-rescue', 'cut-stops-levels', 'threshold-overrides'];

/** The puzzles of the first seeds, which take turns at the five stages. */
function puzzles<Wanted extends Kind>(kind: Wanted, seeds: number) {
  const ids = Array.from({ length: seeds }, (_, seed) => roundId(kind, (seed % 5) + 1, seed));
  return ids.map((id) => ({ id, puzzle: puzzleOf(id) as Extract<Puzzle, { kind: Wanted }> }));
}

describe('for 1,000 seeds, a puzzle can be solved and is not solved at the start', () => {
  test('a route, where the answer that its trap invites is wrong and is named', () => {
    for (const { id, puzzle } of puzzles('route', 1000)) {
      const { tree, event, trap } = puzzle;
      const truth = imaginedCounts(tree, event);
      expect(markRoute(puzzle, truth).isRight, id).toBe(true);
      // Nothing is picked at the start. That no appender writes the event is an answer with a button of its own, and
      // is right only where the puzzle is about a level that stops the event.
      if (!STOPPED_BY_LEVEL.includes(trap)) expect(markRoute(puzzle, {}).isRight, id).toBe(false);
      expect(Math.max(0, ...Object.values(truth)), id).toBeLessThanOrEqual(3);
      expect(markRoute(puzzle, imaginedCounts(tree, event, [trap])).misconceptions, id).toEqual([MISCONCEPTIONS[trap]]);
    }
  });

  test('a level, which the file never states for the logger itself', () => {
    for (const { id, puzzle } of puzzles('level', 1000)) {
      const { tree, logger, trap } = puzzle;
      expect(tree.loggers.find(({ name }) => name === logger)?.level, id).toBeUndefined();
      expect(markLevel(puzzle, imaginedLevel(tree, logger)).isRight, id).toBe(true);
      expect(markLevel(puzzle, imaginedLevel(tree, logger, [trap])).misconceptions, id).toEqual([MISCONCEPTIONS[trap]]);
    }
  });

  test('a matrix, in as many edits as its stage has', () => {
    for (const { id, puzzle } of puzzles('matrix', 1000)) {
      const start = markMatrix(puzzle, configOf(puzzle.tree));
      expect([start.obstacle, start.isReached, start.edits], id).toEqual([undefined, false, []]);
      const end = markMatrix(puzzle, configOf(puzzle.solution));
      expect([end.isReached, end.edits.length], id).toEqual([true, [1, 2, 2, 3, 4][puzzle.stage - 1]]);
    }
  });
});

function oneEditFrom(tree: Tree): Tree[] {
  return tree.loggers.flatMap((logger) => {
    const changes: Partial<TreeLogger>[] = [
      ...[undefined, 'ALL', ...COMMON_LEVELS, 'OFF'].map((level) => ({ level })),
      { additive: !logger.additive },
      ...tree.appenders.map(({ name }) => ({
        appenders: logger.appenders.includes(name)
          ? logger.appenders.filter((other) => other !== name)
          : [...logger.appenders, name],
      })),
    ];
    return changes.map((change) => ({
      ...tree,
      loggers: tree.loggers.map((one) => (one === logger ? { ...one, ...change } : one)),
    }));
  });
}

test('the search finds a shortest solution, and trying every shorter list of edits finds none', () => {
  for (const { id, puzzle } of puzzles('matrix', 25)) {
    const { tree, target, solution } = puzzle;
    const fewest = editsBetween(tree, solution).length;
    const found = markMatrix(puzzle, configOf(nearestSolution(tree, target, fewest + 1)!));
    expect([found.isReached, found.edits.length], id).toEqual([true, fewest]);
    // Three edits in every order are too many to try.
    if (fewest > 3) continue;
    let near = [tree];
    for (let edits = 1; edits < fewest; edits++) near = near.flatMap(oneEditFrom);
    const rows = target.map(({ logger }) => logger);
    expect(
      near.filter((one) => isSameMatrix(target, imaginedMatrix(one, rows))),
      id,
    ).toEqual([]);
  }
});

// These values were released. If one changes, links in people's hands open other puzzles: add a version instead.
describe('links of version 1 keep their puzzles', () => {
  test('one in full', () => {
    expect(puzzleOf('v1-route-2-7')).toEqual({
      kind: 'route',
      tree: {
        loggers: [
          { name: null, level: 'WARN', additive: true, appenders: ['Console'] },
          { name: 'Bank', level: 'INFO', additive: true, appenders: ['Daily', 'Archive'] },
          { name: 'Bank.Loans', additive: true, appenders: ['Console'] },
          { name: 'Bank.Loans.Rates', additive: true, appenders: [] },
        ],
        appenders: [{ name: 'Console' }, { name: 'Daily' }, { name: 'Archive' }],
      },
      event: { logger: 'Bank.Loans.Rates', level: 'ERROR' },
      trap: 'writes-once',
      stage: 2,
    });
  });

  test.each([
    ['route', '35e5bfe7e133b650'],
    ['level', '662543be864e095f'],
    ['matrix', 'a99236a621393f0a'],
  ] as const)('200 of the kind %s', (kind, digest) => {
    const all = Array.from({ length: 200 }, (_, seed) => puzzleOf(`v1-${kind}-${(seed % 5) + 1}-${seed * 4999}`));
    expect(createHash('sha256').update(JSON.stringify(all)).digest('hex').slice(0, 16)).toBe(digest);
  });
});

test('a link that names no puzzle says why', () => {
  for (const id of ['', 'v1-route-6-1', 'v1-route-0-1', 'v1-quiz-1-1', 'v0-route-1-1', 'v1-route-1-1234567890'])
    expect(() => puzzleOf(id)).toThrow(`There is no practice round “${id}”.`);
  expect(() => puzzleOf('v2-route-1-1')).toThrow('newer release');
  expect(() => puzzleOf('v2-another-form')).toThrow('newer release');
});
