import type { Level } from '../../catalog/schema';
import { FIX_FLAGS } from '../../catalog/types/shared-settings';
import { findLevel } from '../../config/convert';
import type { AppenderConfig } from '../../config/model';
import { filterChain, flagOf, numberOf, objectOf } from '../../config/values';
import { fixFlagsOf } from '../../engine/appenders/buffer';
import { contentNeededBy } from '../../engine/filters';
import { describeLevels, levelsInPlay } from '../level-sets';
import { describeConditions } from '../matrix/matrix';
import { describeTimes, listOf } from '../phrase';
import { OTHER_NAME, reachesOf, type Passage } from '../reach';
import { fixNamesOf } from '../rules/buffers';
import { lineage } from '../subjects';
import type { Change, Pair, Side } from './change';
import { signatureOf } from './signature';

const NOWHERE: Passage = { least: 0, most: 0, conditions: [], routes: [] };

/** One side's routing, asked by level name. */
export class Routing {
  private readonly reaches;
  private readonly built: Map<string, AppenderConfig>;

  constructor(readonly side: Side) {
    this.reaches = reachesOf(side.configuration, side.host);
    this.built = new Map(
      side.configuration.appenders.filter(({ state }) => state === 'built').map((one) => [one.name, one]),
    );
  }

  get names(): string[] {
    return this.reaches.names;
  }

  passage(logger: string, level: Level, appender: AppenderConfig | undefined): Passage {
    const own = findLevel(this.side.configuration.levels, level.name) ?? level;
    return (appender && this.reaches.of(logger, own).passages.get(appender.name)) ?? NOWHERE;
  }

  private along({ routes }: Passage): AppenderConfig[] {
    return routes.flat().flatMap(({ appender }) => this.built.get(appender) ?? []);
  }

  /** The filters on content that an event meets. Neighbours with the same answer may stand in any order. */
  contentFilters(passage: Passage): string {
    const { host } = this.side;
    const runs: { accepts: boolean; filters: string[] }[] = [];
    for (const filter of this.along(passage)
      .flatMap(filterChain)
      .filter((one) => contentNeededBy(one, host))) {
      const accepts = flagOf(filter, 'acceptOnMatch', host);
      if (runs.at(-1)?.accepts !== accepts) runs.push({ accepts, filters: [] });
      runs
        .at(-1)
        ?.filters.push(signatureOf(filter, host).replace(/, (matchTimeoutMillis 50|timeoutDecision Neutral)/g, ''));
    }
    return runs.map(({ filters }) => filters.sort().join()).join(';');
  }

  /** What holds an event back on its way, in words. */
  buffers(passage: Passage): string[] {
    const { host } = this.side;
    return this.along(passage).flatMap((appender) => {
      if (!appender.type?.traits?.includes('buffers')) return [];
      const [size, lossy, flags] = [
        numberOf(appender, 'bufferSize', host),
        flagOf(appender, 'lossy', host),
        fixFlagsOf(appender),
      ];
      const evaluators = ['evaluator', ...(lossy ? ['lossyEvaluator'] : [])].flatMap(
        (name) => objectOf(appender, name) ?? [],
      );
      const kept = flags === FIX_FLAGS.All ? '' : ` that keeps only ${listOf(fixNamesOf(flags)) || 'the message'}`;
      if (size <= 1 && !lossy && !kept) return [];
      const release =
        evaluators.length > 0
          ? `, sent on a ${listOf(
              evaluators.map((one) => signatureOf(one, host)),
              'or',
            )}`
          : '';
      return `a ${lossy ? 'lossy ' : ''}buffer of ${Math.max(size, 1)}${kept}${release}`;
    });
  }
}

interface Shift {
  gained: string[];
  lost: string[];
  /** Parts of a sentence, each with its levels. */
  clauses: Map<string, string[]>;
  undecided: string[];
}

function clauseFor(before: Passage, after: Passage): string | undefined {
  const condition = after.least < after.most ? ` (${describeConditions(after.conditions)})` : '';
  if (before.least === after.least && before.most === after.most) return undefined;
  if (after.most === 0) return 'loses #';
  if (before.most === 0) return `gains #${after.most > 1 ? `, ${describeTimes(after.most)}` : ''}${condition}`;
  if (before.most !== after.most)
    return `gets # ${describeTimes(after.most)} in place of ${describeTimes(before.most)}${condition}`;
  return condition ? `gets # only in part${condition}` : 'gets # whatever their content';
}

function shiftOf(logger: string, pair: Pair, [before, after]: [Routing, Routing], levels: Level[]): Shift {
  const shift: Shift = { gained: [], lost: [], clauses: new Map(), undecided: [] };
  for (const level of levels) {
    const [old, now] = [before.passage(logger, level, pair.before), after.passage(logger, level, pair.after)];
    const clause = clauseFor(old, now);
    if (clause) {
      shift.clauses.set(clause, [...(shift.clauses.get(clause) ?? []), level.name]);
      (now.least + now.most > old.least + old.most ? shift.gained : shift.lost).push(level.name);
    } else if (now.least < now.most && before.contentFilters(old) !== after.contentFilters(now))
      shift.undecided.push(level.name);
  }
  return shift;
}

/** The levels of both sides, and TRACE, so that a level below DEBUG makes a difference. */
export function levelsToCompare(sides: readonly Side[]): Level[] {
  const levels = sides.flatMap(({ configuration, host }) => levelsInPlay(configuration, host, ['TRACE']));
  return [...new Map(levels.map((level) => [level.name, level])).values()].sort((a, b) => a.value - b.value);
}

/** A logger is named only where it fares differently from the one above it. */
export function routingChanges(pair: Pair, routings: [Routing, Routing], levels: Level[]): Change[] {
  const names = [...new Set(routings.flatMap((routing) => routing.names))];
  const all = levels.map(({ name }) => name);
  const shifts = new Map(names.map((name) => [name, shiftOf(name, pair, routings, levels)]));
  const keys = new Map(
    [...shifts].map(([name, { clauses, undecided }]) => [name, JSON.stringify([[...clauses], undecided])]),
  );
  const above = (name: string): string | undefined => {
    if (name === OTHER_NAME) return undefined;
    const stem = name.endsWith(OTHER_NAME) ? [name.slice(0, -1)] : [];
    const candidates = [
      ...lineage(name)
        .slice(1)
        .map((one) => one ?? OTHER_NAME),
      ...stem,
    ].filter((one) => keys.has(one));
    return stem.length > 0
      ? (candidates.find((one) => keys.get(one) === keys.get(name)) ?? candidates[0])
      : candidates[0];
  };
  const parents = new Map(names.map((name) => [name, above(name)]));
  const headOf = (name: string | undefined): string | undefined => {
    const parent = name === undefined ? undefined : parents.get(name);
    return parent !== undefined && keys.get(parent) === keys.get(name ?? '') ? headOf(parent) : name;
  };
  const heads = names.filter((name) => headOf(name) === name);

  return heads.flatMap((name): Change[] => {
    const { clauses = new Map<string, string[]>(), undecided = [], gained, lost } = shifts.get(name) ?? {};
    const apart = heads.filter((other) => headOf(parents.get(other)) === name && !other.endsWith(OTHER_NAME));
    const but =
      apart.length === 0
        ? ''
        : ` but ${apart.length > 4 ? `${apart.slice(0, 3).join(', ')} and ${apart.length - 3} more` : listOf(apart)}`;
    const who =
      name === OTHER_NAME
        ? `every logger${but}`
        : name.endsWith(OTHER_NAME)
          ? `other loggers that start with ${name.slice(0, -1)}`
          : `${name}${but && ` (all${but})`}`;
    const place = { appender: pair.name, logger: name === OTHER_NAME ? null : name };
    const said = [...clauses].map(([clause, some]) => clause.replace('#', describeLevels(some, all)));
    const doubt = `The filters on text before ${pair.name} differ, so the studio cannot tell which events of ${who} it gains or loses at ${describeLevels(undecided, all)}.`;
    return [
      ...(said.length > 0
        ? [
            {
              kind: 'routing',
              text: `From ${who}, ${pair.name} ${said.join(', and ')}.`,
              ...place,
              gained,
              lost,
            } as const,
          ]
        : []),
      ...(undecided.length > 0 ? [{ kind: 'undecided', text: doubt, ...place } as const] : []),
    ];
  });
}

/** Compares the buffers on the way of those events that get through on both sides. */
export function bufferingChanges(pair: Pair, [before, after]: [Routing, Routing], levels: Level[]): Change[] {
  const texts = new Set<string>();
  for (const logger of new Set([...before.names, ...after.names])) {
    for (const level of levels) {
      const [old, now] = [before.passage(logger, level, pair.before), after.passage(logger, level, pair.after)];
      const [was, is] = [before.buffers(old), after.buffers(now)].map(
        (buffers) => listOf([...new Set(buffers)]) || 'no buffer',
      );
      if (old.most > 0 && now.most > 0 && was !== is)
        texts.add(`Events for ${pair.name} pass ${is}, in place of ${was}.`);
    }
  }
  return [...texts].map((text) => ({ kind: 'buffering', text, appender: pair.name }));
}
