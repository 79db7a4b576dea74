import { ALL, OFF } from '../../catalog/levels';
import type { Level } from '../../catalog/schema';
import type { LoadedConfig } from '../../config/model';
import { filterChain, textOf } from '../../config/values';
import { addTo } from '../../text/grouping';
import { describeTimes, listOf } from '../../text/phrase';
import { describeLevels, levelsInPlay } from '../routing/level-sets';
import { describeConditions } from '../routing/matrix';
import { OTHER_NAME, type Passage } from '../routing/reach';
import type { Change, Pair } from './change';
import { Routing } from './config-routing';
import { NameTree } from './groups';

/** What changes for the events of one logger at one appender. Every list holds names of levels. */
interface Shift {
  gained: string[];
  lost: string[];
  /** The templates from `clauseFor`, each with the levels that it holds for. */
  clauses: Map<string, string[]>;
  undecided: string[];
  /** The levels that were compared. */
  all: string[];
}

/** Describes a change as a part of a sentence, with # where the levels go. Returns undefined if nothing changes. */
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
  const shift: Shift = { gained: [], lost: [], clauses: new Map(), undecided: [], all: levels.map(({ name }) => name) };
  for (const level of levels) {
    const old = before.passage(logger, level, pair.before);
    const now = after.passage(logger, level, pair.after);
    const clause = clauseFor(old, now);
    if (clause) {
      addTo(shift.clauses, clause, level.name);
      const isGain = now.least + now.most > old.least + old.most;
      if (isGain) shift.gained.push(level.name);
      else shift.lost.push(level.name);
    } else if (
      now.least < now.most &&
      before.contentFilters(logger, level, pair.before) !== after.contentFilters(logger, level, pair.after)
    )
      shift.undecided.push(level.name);
  }
  return shift;
}

const isEmpty = ({ clauses, undecided }: Shift): boolean => clauses.size === 0 && undecided.length === 0;

/** The levels that sentences name. TRACE is added so that a level below DEBUG shows. */
function usualLevels(configs: readonly LoadedConfig[]): Level[] {
  const levels = configs.flatMap(({ configuration, host }) => levelsInPlay(configuration, host, ['TRACE']));
  return [...new Map(levels.map((level) => [level.name, level])).values()].sort((a, b) => a.value - b.value);
}

/** The usual levels, and one for each other value that a name has in either config. No event has ALL or OFF. */
function everyLevel(usual: readonly Level[], routings: readonly Routing[]): Level[] {
  const valuesOf = (level: Level): string => routings.map((routing) => routing.ownLevel(level).value).join();
  const levels = [...usual];
  const seen = new Set(usual.map(valuesOf));
  for (const level of routings.flatMap(({ config }) => [...config.configuration.levels.values()])) {
    if (level.value === ALL.value || level.value === OFF.value || seen.has(valuesOf(level))) continue;
    seen.add(valuesOf(level));
    levels.push(level);
  }
  return levels.sort((a, b) => a.value - b.value);
}

/** One name for each way in which the two configs together can treat a logger. */
function namesToCompare(routings: readonly Routing[]): Set<string> {
  const prefixes = routings.flatMap(({ config: { configuration, host } }) =>
    configuration.appenders.flatMap(filterChain).flatMap((filter) => textOf(filter, 'loggerToMatch', host) || []),
  );
  // A filter's prefix takes in Shopping as well as Shop, which a logger named Shop in the other config does not.
  return new Set([...routings.flatMap(({ names }) => names), ...prefixes.map((prefix) => prefix + OTHER_NAME)]);
}

/** Compares the routing of two configs. An appender is compared only for the loggers that reach it in one of them. */
export class Comparison {
  readonly routings: [Routing, Routing];
  /** Every kind of event, by logger and level. */
  readonly events: { logger: string; level: Level }[];
  private readonly usual: Level[];
  private readonly levels: Level[];
  private readonly tree: NameTree;
  private readonly senders: Map<string, Set<string>>[];

  constructor(before: LoadedConfig, after: LoadedConfig, scope: 'usual levels' | 'every level') {
    this.routings = [new Routing(before), new Routing(after)];
    this.usual = usualLevels([before, after]);
    this.levels = scope === 'every level' ? everyLevel(this.usual, this.routings) : this.usual;
    const names = namesToCompare(this.routings);
    this.events = [...names].flatMap((logger) => this.levels.map((level) => ({ logger, level })));
    this.tree = new NameTree(names);
    this.senders = this.routings.map((routing) => routing.senders(names, this.levels));
  }

  private sendersTo({ before, after }: Pair): Set<string> {
    return new Set(
      [before, after].flatMap((appender, index) => [...((appender && this.senders[index]?.get(appender.name)) ?? [])]),
    );
  }

  routingChanges(pair: Pair): Change[] {
    const shifts = new Map<string, Shift>();
    for (const logger of this.sendersTo(pair)) {
      // The rare levels are named only where the usual ones show nothing.
      const usual = shiftOf(logger, pair, this.routings, this.usual);
      const shift = isEmpty(usual) ? shiftOf(logger, pair, this.routings, this.levels) : usual;
      if (!isEmpty(shift)) shifts.set(logger, shift);
    }
    const keys = new Map(
      [...shifts].map(([name, { clauses, undecided }]) => [name, JSON.stringify([[...clauses], undecided])]),
    );
    return this.tree.groups(keys).flatMap(({ head, description: who }) => {
      const { clauses = [], undecided = [], all = [], gained, lost } = shifts.get(head) ?? {};
      const place = { appender: pair.name, logger: head === OTHER_NAME ? null : head };
      const said = [...clauses].map(([clause, some]) => clause.replace('#', () => describeLevels(some, all)));
      const doubt = `The filters on text before ${pair.name} differ, so the studio cannot tell which events of ${who} it gains or loses at ${describeLevels(undecided, all)}.`;
      const changes: Change[] = [];
      if (said.length > 0)
        changes.push({
          kind: 'routing',
          text: `From ${who}, ${pair.name} ${said.join(', and ')}.`,
          ...place,
          gained,
          lost,
        });
      if (undecided.length > 0) changes.push({ kind: 'undecided', text: doubt, ...place });
      return changes;
    });
  }

  /** Compares the buffers on the way of those events that get through in both configs. */
  bufferingChanges(pair: Pair): Change[] {
    const [before, after] = this.routings;
    const texts = new Set<string>();
    for (const logger of this.sendersTo(pair)) {
      for (const level of this.levels) {
        const old = before.passage(logger, level, pair.before);
        const now = after.passage(logger, level, pair.after);
        const [oldBuffers, newBuffers] = [before.buffers(old), after.buffers(now)].map(
          (buffers) => listOf([...new Set(buffers)]) || 'no buffer',
        );
        if (old.most > 0 && now.most > 0 && oldBuffers !== newBuffers)
          texts.add(`Events for ${pair.name} pass ${newBuffers}, in place of ${oldBuffers}.`);
      }
    }
    return [...texts].map((text) => ({ kind: 'buffering', text, appender: pair.name }));
  }
}
