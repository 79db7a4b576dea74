// log4net as a learner may imagine it. With no beliefs it agrees with the engine, which a test holds it to. It serves to
// choose puzzles and to explain wrong answers, and never marks an answer.
import { COMMON_LEVELS } from '../../catalog/levels';
import type { Belief } from './misconceptions';
import {
  levelNamed,
  type Cell,
  type Counts,
  type MatrixRow,
  type PuzzleEvent,
  type Tree,
  type TreeLogger,
} from './tree';

type Beliefs = readonly Belief[];

const rank = (level: string): number => levelNamed(level).value;

/** The declared loggers from `logger` up to root. */
function chainOf({ loggers }: Tree, logger: string | null, beliefs: Beliefs): TreeLogger[] {
  const spelt = (name: string): string => (beliefs.includes('ignores-case') ? name.toLowerCase() : name);
  const dot = beliefs.includes('prefix-without-dot') ? '' : '.';
  return loggers
    .filter(({ name }) => name === null || (logger !== null && spelt(`${logger}.`).startsWith(spelt(name + dot))))
    .sort((a, b) => (b.name?.length ?? 0) - (a.name?.length ?? 0));
}

export function imaginedLevel(tree: Tree, logger: string | null, beliefs: Beliefs = []): string {
  let chain = chainOf(tree, logger, beliefs);
  const cut = chain.findIndex(({ additive }) => !additive);
  if (beliefs.includes('cut-stops-levels') && cut >= 0) chain = chain.slice(0, cut + 1);
  if (beliefs.includes('no-inheritance')) chain = chain.filter(({ name }) => name === logger);
  if (beliefs.includes('root-level')) chain = chain.filter(({ name }) => name === logger || name === null);
  const levels = chain.flatMap(({ level }) => level ?? []);
  if (beliefs.includes('ancestors-filter')) levels.sort((a, b) => rank(b) - rank(a));
  if (beliefs.includes('ancestors-rescue')) levels.sort((a, b) => rank(a) - rank(b));
  const outermost = chain.findLast(({ name, level }) => name !== null && level)?.level;
  return (beliefs.includes('outermost-level') ? outermost : undefined) ?? levels[0] ?? 'DEBUG';
}

/** The loggers whose appenders are offered an event. */
function stopsOf(tree: Tree, logger: string, beliefs: Beliefs): TreeLogger[] {
  const chain = chainOf(tree, logger, beliefs);
  const isCut = ({ name, additive }: TreeLogger): boolean =>
    !additive && !beliefs.includes('ignores-cut') && (name === logger || !beliefs.includes('cut-spares-children'));
  const cut = chain.findIndex(isCut);
  let stops = cut < 0 ? chain : chain.slice(0, beliefs.includes('cut-comes-first') ? cut : cut + 1);
  if (beliefs.includes('root-gets-all') && cut >= 0) stops = [...stops, ...chain.slice(-1)];
  if (beliefs.includes('own-appenders')) stops = stops.filter(({ name }) => name === logger);
  if (beliefs.includes('nearest-appenders')) stops = stops.filter(({ appenders }) => appenders.length > 0).slice(0, 1);
  const below = tree.loggers.filter(({ name }) => name?.startsWith(`${logger}.`));
  return beliefs.includes('flows-down') ? [...below, ...stops] : stops;
}

export function imaginedCounts(tree: Tree, { logger, level }: PuzzleEvent, beliefs: Beliefs = []): Counts {
  // These two beliefs are played stop by stop below, so they must not change the level of any one logger.
  const others = beliefs.filter((belief) => belief !== 'ancestors-filter' && belief !== 'ancestors-rescue');
  const passesAt = (name: string | null): boolean => {
    const margin = rank(level) - rank(imaginedLevel(tree, name, others));
    if (beliefs.includes('exact-level')) return margin === 0;
    return beliefs.includes('ignores-levels') || (beliefs.includes('above-only') ? margin > 0 : margin >= 0);
  };
  const counts: Counts = {};
  let passes = passesAt(logger);
  for (const stop of stopsOf(tree, logger, beliefs)) {
    if (beliefs.includes('ancestors-filter')) passes &&= passesAt(stop.name);
    if (beliefs.includes('ancestors-rescue')) passes ||= passesAt(stop.name);
    let wasDropped = false;
    for (const { name, threshold } of tree.appenders.filter((one) => stop.appenders.includes(one.name))) {
      if (threshold && rank(level) < rank(threshold) && !beliefs.includes('ignores-threshold')) wasDropped = true;
      else if (passes || (threshold && beliefs.includes('threshold-overrides')))
        counts[name] = beliefs.includes('writes-once') ? 1 : (counts[name] ?? 0) + 1;
    }
    if (wasDropped && beliefs.includes('threshold-ends-climb')) break;
  }
  return counts;
}

/** Builds the rows of `loggers` from whatever routes an event: the engine, or a model. */
export function matrixOf(tree: Tree, loggers: string[], countsOf: (event: PuzzleEvent) => Counts): MatrixRow[] {
  return loggers.map((logger) => {
    const byLevel = COMMON_LEVELS.map((level) => ({ level, counts: countsOf({ logger, level }) }));
    const cells = tree.appenders.map(({ name }): Cell => {
      const lowest = byLevel.find(({ counts }) => counts[name]);
      return lowest ? { level: lowest.level, times: lowest.counts[name] ?? 0 } : null;
    });
    return { logger, cells };
  });
}

export function imaginedMatrix(tree: Tree, loggers: string[], beliefs: Beliefs = []): MatrixRow[] {
  return matrixOf(tree, loggers, (event) => imaginedCounts(tree, event, beliefs));
}
