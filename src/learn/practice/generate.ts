// Links depend on the order of the draws here. See `puzzle.ts` before you change it.
import { COMMON_LEVELS } from '../../catalog/levels';
import type { Dice } from './dice';
import { editsBetween, nearestSolution } from './fewest-edits';
import { growTree, leavesOf, namesIn, USUAL_LEVELS } from './grow-tree';
import type { Belief } from './misconceptions';
import { imaginedCounts, imaginedLevel, imaginedMatrix } from './model';
import type { MatrixStage, QuestionStage } from './stages';
import { isSameCounts, type MatrixRow, type PuzzleEvent, type Tree, type TreeLogger } from './tree';

export interface RoutePuzzle {
  kind: 'route';
  tree: Tree;
  event: PuzzleEvent;
  trap: Belief;
}

export interface LevelPuzzle {
  kind: 'level';
  tree: Tree;
  logger: string;
  trap: Belief;
}

export interface MatrixPuzzle {
  kind: 'matrix';
  tree: Tree;
  target: MatrixRow[];
  /** No tree with the target matrix is fewer edits away than this one. */
  solution: Tree;
}

const CLASSES = ['Service', 'Handler', 'Worker', 'Validator'];
const ENDINGS = ['Api', 'Sync', 'Admin'];
/** The page counts no higher. */
const MAX_TIMES = 3;

/** Grows a tree and chooses the logger to ask about, with a look-alike name if the trap needs one. */
function growQuestion(dice: Dice, stage: QuestionStage, trap: Belief): { tree: Tree; logger: string } {
  const tree = growTree(dice, stage);
  const name = dice.pick(trap === 'ignores-case' ? leavesOf(tree) : namesIn(tree));
  if (trap === 'prefix-without-dot') return { tree, logger: name + dice.pick(ENDINGS) };
  if (trap === 'ignores-case') {
    const misspelt = name.replace(/\w+$/, (part) => part.toLowerCase());
    const loggers = tree.loggers.map((logger) => (logger.name === name ? { ...logger, name: misspelt } : logger));
    return { tree: { ...tree, loggers }, logger: name };
  }
  return { tree, logger: stage.hasClasses && dice.oneIn(2) ? `${name}.${dice.pick(CLASSES)}` : name };
}

export function routePuzzle(dice: Dice, stage: QuestionStage): RoutePuzzle {
  const trap = dice.pick(stage.traps);
  // With these traps the right answer is that nobody writes the event. With the others, that would be too easy.
  const mayBeSilent = trap === 'ancestors-rescue' || trap === 'cut-stops-levels' || trap === 'threshold-overrides';
  for (;;) {
    const { tree, logger } = growQuestion(dice, stage, trap);
    const event = { logger, level: dice.pick(USUAL_LEVELS) };
    const truth = imaginedCounts(tree, event);
    const times = Object.values(truth);
    const isFair = (mayBeSilent || times.length > 0) && times.every((one) => one <= MAX_TIMES);
    if (isFair && !isSameCounts(truth, imaginedCounts(tree, event, [trap])))
      return { kind: 'route', tree, event, trap };
  }
}

export function levelPuzzle(dice: Dice, stage: QuestionStage): LevelPuzzle {
  const trap = dice.pick(stage.traps);
  for (;;) {
    const { tree, logger } = growQuestion(dice, stage, trap);
    const inherits = !tree.loggers.some(({ name, level }) => name === logger && level);
    if (inherits && imaginedLevel(tree, logger) !== imaginedLevel(tree, logger, [trap]))
      return { kind: 'level', tree, logger, trap };
  }
}

function withRandomEdit(dice: Dice, tree: Tree, stage: MatrixStage): Tree {
  const logger = dice.pick(tree.loggers);
  const { name } = dice.pick(tree.appenders);
  const isRoot = logger.name === null;
  const others = logger.appenders.filter((other) => other !== name);
  const changes: Partial<TreeLogger>[] = [
    { level: !isRoot && logger.level && dice.oneIn(2) ? undefined : dice.pick(COMMON_LEVELS) },
    { appenders: logger.appenders.includes(name) ? others : [...others, name] },
    ...(stage.hasCuts && !isRoot ? [{ additive: !logger.additive }] : []),
  ];
  const change = dice.pick(changes);
  return { ...tree, loggers: tree.loggers.map((one) => (one === logger ? { ...one, ...change } : one)) };
}

/** The target is that of a sound config, and the start is that config with a few mistakes in it. */
export function matrixPuzzle(dice: Dice, stage: MatrixStage): MatrixPuzzle {
  for (;;) {
    const sound = growTree(dice, stage);
    const target = imaginedMatrix(sound, stage.hasLeavesOnly ? leavesOf(sound) : namesIn(sound));
    const writesTwice = target.some(({ cells }) => cells.some((cell) => cell && cell.times > 1));
    const usesAll = sound.appenders.every((_, column) => target.some(({ cells }) => cells[column]));
    if (writesTwice || !usesAll || target.length < 2) continue;
    let tree = sound;
    for (let made = 0; made < stage.edits; made++) tree = withRandomEdit(dice, tree, stage);
    if (editsBetween(tree, sound).length < stage.edits) continue;
    // Mistakes can hide each other, or have a shorter cure than to undo each one.
    if (!nearestSolution(tree, target, stage.edits - 1)) return { kind: 'matrix', tree, target, solution: sound };
  }
}
