// The engine marks every answer. The wrong models only serve to explain one that is wrong.
import { reachesOf } from '../../analysis/routing/reach';
import { play } from '../../analysis/run/play';
import type { LoadedConfig } from '../../config/model';
import { loadOrThrow, tryLoad } from '../../engine/load';
import type { Simulation } from '../../engine/trace';
import { describeTimes, listOf } from '../../text/phrase';
import { editsBetween } from './fewest-edits';
import type { LevelPuzzle, MatrixPuzzle, RoutePuzzle } from './generate';
import { BELIEFS, MISCONCEPTIONS, type Belief, type Misconception } from './misconceptions';
import { imaginedCounts, imaginedLevel, imaginedMatrix, matrixOf } from './model';
import {
  configOf,
  isSameCell,
  isSameCounts,
  isSameMatrix,
  levelNamed,
  type Counts,
  type MatrixRow,
  type PuzzleEvent,
  type Tree,
} from './tree';

export interface Mark {
  isRight: boolean;
  /** The right answer as a sentence, in which backticks mark code. */
  answer: string;
  /** The wrong models that, taken together, give the very answer that was given. It is empty when none does. */
  misconceptions: Misconception[];
  /** The event whose route shows the answer. */
  event: PuzzleEvent;
}

export interface MatrixMark {
  /** Why the config cannot be marked. */
  obstacle?: string;
  matrix: MatrixRow[];
  isReached: boolean;
  /** How the config differs from the start. */
  edits: string[];
  /** A wrong model in which these edits would reach the target. */
  misconceptions: Misconception[];
  /** An event that does not go where the target wants it. */
  event?: PuzzleEvent;
}

function routerOf({ configuration, host }: LoadedConfig): (event: PuzzleEvent) => Counts {
  const reaches = reachesOf(configuration, host);
  return ({ logger, level }) => {
    const passages = [...reaches.of(logger, levelNamed(level)).passages];
    return Object.fromEntries(passages.filter(([, { most }]) => most > 0).map(([name, { most }]) => [name, most]));
  };
}

const started = (config: LoadedConfig): Simulation => play(config, { version: 1, steps: [] }).simulation;

const lowerOf = (a: string, b: string): string => (levelNamed(a).value < levelNamed(b).value ? a : b);

/** Gives the first of the `candidates` that `explains` the answer. */
function diagnose(candidates: Belief[][], explains: (beliefs: Belief[]) => boolean): Misconception[] {
  return candidates.find(explains)?.map((belief) => MISCONCEPTIONS[belief]) ?? [];
}

const singly = (...first: Belief[]): Belief[][] => [...first, ...BELIEFS].map((belief) => [belief]);

export function markRoute({ tree, event, trap }: RoutePuzzle, given: Counts): Mark {
  const truth = routerOf(loadOrThrow(configOf(tree)))(event);
  const isRight = isSameCounts(truth, given);
  const writers = Object.entries(truth).map(([name, times]) => `${name} ${describeTimes(times)}`);
  // Any two beliefs would explain nearly every guess, so one of a pair must be the one that the puzzle invites.
  const candidates = [...singly(trap), ...BELIEFS.map((other) => [trap, other])];
  const explains = (beliefs: Belief[]): boolean => isSameCounts(given, imaginedCounts(tree, event, beliefs));
  return {
    isRight,
    answer: writers.length > 0 ? `It is written by ${listOf(writers)}.` : 'No appender writes it.',
    misconceptions: isRight ? [] : diagnose(candidates, explains),
    event,
  };
}

export function markLevel({ tree, logger, trap }: LevelPuzzle, given: string): Mark {
  const { effectiveLevel, levelOwner } = started(loadOrThrow(configOf(tree))).loggerState(logger);
  const isRight = given === effectiveLevel.name;
  const explains = (beliefs: Belief[]): boolean => imaginedLevel(tree, logger, beliefs) === given;
  return {
    isRight,
    answer: `It inherits ${effectiveLevel.name} from \`${levelOwner ?? 'root'}\`.`,
    misconceptions: isRight ? [] : diagnose(singly(trap), explains),
    // An event at the lower of the two levels passes under one of them and not under the other.
    event: { logger, level: lowerOf(given, effectiveLevel.name) },
  };
}

/** The fewest edits are known only among levels, additivity and references, so nothing else may change. */
function obstacleIn({ text, configuration }: LoadedConfig, start: Tree): string | undefined {
  const { appenders, loggers, threshold, settings } = configuration;
  const original = loadOrThrow(configOf(start));
  const written = (source: string, all: typeof appenders): string =>
    all.map(({ element: { range } }) => source.slice(range.start, range.end).replace(/\s/g, '')).join();
  if (written(text, appenders) !== written(original.text, original.configuration.appenders))
    return 'The appenders must stay as they are. Change only levels, additivity and what is attached.';
  if (threshold || settings.length > 0) return 'The repository must stay as it is. Change only the loggers.';
  if (new Set(loggers.map(({ name }) => name)).size < loggers.length) return 'Declare each logger only once.';
  return undefined;
}

function treeOf(config: LoadedConfig, { appenders }: Tree): Tree {
  const simulation = started(config);
  const names = new Set([null, ...config.configuration.loggers.map(({ name }) => name)]);
  const loggers = [...names].map((name) => {
    const state = simulation.loggerState(name);
    return { name, level: state.level?.name, additive: state.additive, appenders: state.appenders };
  });
  return { loggers, appenders };
}

function strayEvent(matrix: MatrixRow[], target: MatrixRow[]): PuzzleEvent | undefined {
  for (const [row, { logger, cells }] of target.entries()) {
    for (const [column, wanted] of cells.entries()) {
      const found = matrix[row]?.cells[column];
      if (!isSameCell(found, wanted)) return { logger, level: lowerOf(found?.level ?? 'OFF', wanted?.level ?? 'OFF') };
    }
  }
  return undefined;
}

export function markMatrix({ tree: start, target }: MatrixPuzzle, text: string): MatrixMark {
  const config = tryLoad(text);
  const obstacle = config ? obstacleIn(config, start) : 'The XML is not well formed yet.';
  if (!config || obstacle) return { obstacle, matrix: [], isReached: false, edits: [], misconceptions: [] };
  const rows = target.map(({ logger }) => logger);
  const tree = treeOf(config, start);
  const matrix = matrixOf(start, rows, routerOf(config));
  const event = strayEvent(matrix, target);
  const edits = editsBetween(start, tree);
  const reaches = (one: Tree, beliefs: Belief[]): boolean => isSameMatrix(target, imaginedMatrix(one, rows, beliefs));
  // A belief in which the start was right already says nothing about the learner's edits.
  const explains = (beliefs: Belief[]): boolean => reaches(tree, beliefs) && !reaches(start, beliefs);
  const misconceptions = event && edits.length > 0 ? diagnose(singly(), explains) : [];
  return { matrix, isReached: !event, edits, misconceptions, event };
}
