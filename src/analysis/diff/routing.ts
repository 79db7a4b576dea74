import type { Level } from '../../catalog/schema';
import type { LoadedConfig } from '../../config/model';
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
  const shift: Shift = { gained: [], lost: [], clauses: new Map(), undecided: [] };
  for (const level of levels) {
    const old = before.passage(logger, level, pair.before);
    const now = after.passage(logger, level, pair.after);
    const clause = clauseFor(old, now);
    if (clause) {
      addTo(shift.clauses, clause, level.name);
      const isGain = now.least + now.most > old.least + old.most;
      if (isGain) shift.gained.push(level.name);
      else shift.lost.push(level.name);
    } else if (now.least < now.most && before.contentFilters(old) !== after.contentFilters(now))
      shift.undecided.push(level.name);
  }
  return shift;
}

/** The levels of both configs. TRACE is added so that a level below DEBUG makes a difference. */
function levelsToCompare(configs: readonly LoadedConfig[]): Level[] {
  const levels = configs.flatMap(({ configuration, host }) => levelsInPlay(configuration, host, ['TRACE']));
  return [...new Map(levels.map((level) => [level.name, level])).values()].sort((a, b) => a.value - b.value);
}

/** Compares the routing of two configs. An appender is compared only for the loggers that reach it in one of them. */
export class Comparison {
  private readonly routings: [Routing, Routing];
  private readonly levels: Level[];
  private readonly tree: NameTree;
  private readonly senders: Map<string, Set<string>>[];

  constructor(before: LoadedConfig, after: LoadedConfig) {
    this.routings = [new Routing(before), new Routing(after)];
    this.levels = levelsToCompare([before, after]);
    const names = new Set(this.routings.flatMap((routing) => routing.names));
    this.tree = new NameTree(names);
    this.senders = this.routings.map((routing) => routing.senders(names, this.levels));
  }

  private sendersTo({ before, after }: Pair): Set<string> {
    return new Set(
      [before, after].flatMap((appender, index) => [...((appender && this.senders[index]?.get(appender.name)) ?? [])]),
    );
  }

  routingChanges(pair: Pair): Change[] {
    const all = this.levels.map(({ name }) => name);
    const shifts = new Map<string, Shift>();
    for (const logger of this.sendersTo(pair)) {
      const shift = shiftOf(logger, pair, this.routings, this.levels);
      if (shift.clauses.size > 0 || shift.undecided.length > 0) shifts.set(logger, shift);
    }
    const keys = new Map(
      [...shifts].map(([name, { clauses, undecided }]) => [name, JSON.stringify([[...clauses], undecided])]),
    );
    return this.tree.groups(keys).flatMap(({ head, description: who }) => {
      const { clauses = [], undecided = [], gained, lost } = shifts.get(head) ?? {};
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
