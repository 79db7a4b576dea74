import { editsBetween } from '../../learn/practice/fewest-edits';
import { markLevel, markMatrix, markRoute, type Mark, type MatrixMark } from '../../learn/practice/mark';
import { puzzleOf, roundId } from '../../learn/practice/puzzle';
import { KINDS, type Kind } from '../../learn/practice/stages';
import { configOf, type Counts, type MatrixRow, type PuzzleEvent } from '../../learn/practice/tree';

export interface KindOfRound {
  kind: Kind;
  title: string;
  /** The title of each stage. */
  stages: string[];
}

type Question =
  | { kind: 'route'; event: PuzzleEvent }
  | { kind: 'level'; logger: string }
  | { kind: 'matrix'; target: MatrixRow[]; fewestEdits: number; solution: string };

export type Round = Question &
  Omit<KindOfRound, 'kind'> & { id: string; stage: number; text: string; appenders: string[] };

export type RoundOf<Wanted extends Kind> = Extract<Round, { kind: Wanted }>;

function describe(kind: Kind): KindOfRound {
  return { kind, title: KINDS[kind].title, stages: KINDS[kind].stages.map(({ title }) => title) };
}

export function kinds(): KindOfRound[] {
  return (Object.keys(KINDS) as Kind[]).map(describe);
}

/** Gives the round that a link names, and throws when it names none. */
export function round(id: string): Round {
  const puzzle = puzzleOf(id);
  const { tree, stage } = puzzle;
  const appenders = tree.appenders.map(({ name }) => name);
  const shared = { ...describe(puzzle.kind), id, stage, text: configOf(tree), appenders };
  if (puzzle.kind === 'route') return { ...shared, kind: 'route', event: puzzle.event };
  if (puzzle.kind === 'level') return { ...shared, kind: 'level', logger: puzzle.logger };
  const { target, solution } = puzzle;
  const fewestEdits = editsBetween(tree, solution).length;
  return { ...shared, kind: 'matrix', target, fewestEdits, solution: configOf(solution) };
}

/** A stage that the kind does not have, as damaged progress may name, gives way to the last one. */
export function newRound(kind: Kind, stage: number, seed: number): Round {
  return round(roundId(kind, Math.min(stage, KINDS[kind].stages.length), seed));
}

/** Marks how often each appender is said to write the event, or the level that the logger is said to have. */
export function markAnswer(id: string, given: Counts | string): Mark {
  const puzzle = puzzleOf(id);
  if (puzzle.kind === 'route' && typeof given !== 'string') return markRoute(puzzle, given);
  if (puzzle.kind === 'level' && typeof given === 'string') return markLevel(puzzle, given);
  throw new Error(`The round ${id} takes another kind of answer.`);
}

export function markConfig(id: string, text: string): MatrixMark {
  const puzzle = puzzleOf(id);
  if (puzzle.kind !== 'matrix') throw new Error(`The round ${id} is not answered by edits.`);
  return markMatrix(puzzle, text);
}
