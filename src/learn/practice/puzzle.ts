import { Dice } from './dice';
import {
  levelPuzzle,
  matrixPuzzle,
  routePuzzle,
  type LevelPuzzle,
  type MatrixPuzzle,
  type RoutePuzzle,
} from './generate';
import { LEVEL_STAGES, MATRIX_STAGES, ROUTE_STAGES, type Kind } from './stages';

/**
 * A link holds only a version, a kind, a stage and a seed, so a released version must make the same puzzles for ever.
 * To make other puzzles, add a version, and keep this one for its links. `puzzle.test.ts` freezes what it makes.
 */
const VERSION = 1;

export type Puzzle = (RoutePuzzle | LevelPuzzle | MatrixPuzzle) & { stage: number };

/** Stages count from 1. The seed is a whole number of at most nine digits. */
export const roundId = (kind: Kind, stage: number, seed: number): string => `v${VERSION}-${kind}-${stage}-${seed}`;

function generate(kind: string, stage: number, seed: number): Puzzle | undefined {
  const dice = new Dice(seed * 8 + stage);
  const [route, level, matrix] = [ROUTE_STAGES[stage - 1], LEVEL_STAGES[stage - 1], MATRIX_STAGES[stage - 1]];
  if (kind === 'route' && route) return { ...routePuzzle(dice, route), stage };
  if (kind === 'level' && level) return { ...levelPuzzle(dice, level), stage };
  return kind === 'matrix' && matrix ? { ...matrixPuzzle(dice, matrix), stage } : undefined;
}

/** Throws when the id names no puzzle. */
export function puzzleOf(id: string): Puzzle {
  const [, version, kind = '', stage, seed] = /^v(\d+)-([a-z]+)-(\d)-(\d{1,9})$/.exec(id) ?? [];
  if (Number(/^v(\d+)-/.exec(id)?.[1]) > VERSION)
    throw new Error('This practice link comes from a newer release of the studio. Update the studio to open it.');
  const puzzle = Number(version) === VERSION ? generate(kind, Number(stage), Number(seed)) : undefined;
  if (!puzzle) throw new Error(`There is no practice round “${id.slice(0, 40)}”. Learn starts a new one.`);
  return puzzle;
}
