// Links depend on all that is here but the words. See `puzzle.ts` before you change a stage.
import type { Shape } from './grow-tree';
import type { Belief } from './misconceptions';

export type Kind = 'route' | 'level' | 'matrix';

interface Stage extends Shape {
  title: string;
}

export interface QuestionStage extends Stage {
  /** Each puzzle is chosen so that one of these wrong models gives a wrong answer. */
  traps: Belief[];
  /** The question may be about a class that the file does not name. */
  hasClasses?: boolean;
}

export interface MatrixStage extends Stage {
  edits: number;
  /** The target leaves out the loggers that have children, so that there are more ways to reach it. */
  hasLeavesOnly?: boolean;
}

const WITH_CUTS = { hasCuts: true, hasRepeats: true, hasClasses: true };

export const ROUTE_STAGES: QuestionStage[] = [
  { title: 'Appenders add up', loggers: 2, appenders: 2, traps: ['nearest-appenders', 'own-appenders', 'flows-down'] },
  {
    title: 'Levels and repeats',
    loggers: 3,
    appenders: 3,
    hasRepeats: true,
    traps: ['ancestors-filter', 'writes-once', 'ancestors-rescue', 'above-only'],
  },
  {
    title: 'Additivity',
    loggers: 4,
    appenders: 3,
    ...WITH_CUTS,
    traps: ['ignores-cut', 'cut-spares-children', 'cut-stops-levels', 'writes-once'],
  },
  {
    title: 'Thresholds',
    loggers: 4,
    appenders: 4,
    ...WITH_CUTS,
    hasThresholds: true,
    traps: ['ignores-threshold', 'threshold-ends-climb', 'threshold-overrides', 'ancestors-filter'],
  },
  {
    title: 'Look-alike names',
    loggers: 5,
    appenders: 4,
    ...WITH_CUTS,
    hasThresholds: true,
    traps: ['prefix-without-dot', 'ignores-case', 'ancestors-filter', 'writes-once'],
  },
];

export const LEVEL_STAGES: QuestionStage[] = [
  { title: 'Inheritance', loggers: 2, appenders: 1, traps: ['no-inheritance', 'root-level'] },
  {
    title: 'The nearest level',
    loggers: 3,
    appenders: 1,
    hasClasses: true,
    traps: ['ancestors-filter', 'ancestors-rescue', 'outermost-level'],
  },
  { title: 'Additivity', loggers: 4, appenders: 2, ...WITH_CUTS, traps: ['cut-stops-levels', 'outermost-level'] },
  { title: 'Look-alike names', loggers: 4, appenders: 2, ...WITH_CUTS, traps: ['prefix-without-dot', 'root-level'] },
  {
    title: 'All at once',
    loggers: 5,
    appenders: 3,
    ...WITH_CUTS,
    hasThresholds: true,
    traps: ['prefix-without-dot', 'ignores-case', 'cut-stops-levels', 'ancestors-filter'],
  },
];

export const MATRIX_STAGES: MatrixStage[] = [
  { title: 'One edit', loggers: 2, appenders: 2, edits: 1 },
  { title: 'Two edits', loggers: 3, appenders: 2, edits: 2 },
  { title: 'Additivity', loggers: 4, appenders: 2, hasCuts: true, edits: 2 },
  { title: 'Three edits', loggers: 5, appenders: 3, hasCuts: true, hasLeavesOnly: true, edits: 3 },
  { title: 'Four edits', loggers: 5, appenders: 3, hasCuts: true, hasLeavesOnly: true, edits: 4 },
];

export const KINDS: Record<Kind, { title: string; stages: Stage[] }> = {
  route: { title: 'Who writes this event?', stages: ROUTE_STAGES },
  level: { title: 'What is the effective level?', stages: LEVEL_STAGES },
  matrix: { title: 'Reach the target', stages: MATRIX_STAGES },
};
