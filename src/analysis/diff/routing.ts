import type { Level } from '../../catalog/schema';
import type { LoadedConfig } from '../../config/model';
import { describeTimes, listOf } from '../../text/phrase';
import { describeLevels, levelsInPlay } from '../routing/level-sets';
import { describeConditions } from '../routing/matrix';
import { OTHER_NAME, type Passage } from '../routing/reach';
import type { Change, Pair } from './change';
import { Routing } from './config-routing';
import { NameTree } from './groups';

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
function levelsToCompare(sides: readonly LoadedConfig[]): Level[] {
  const levels = sides.flatMap(({ configuration, host }) => levelsInPlay(configuration, host, ['TRACE']));
  return [...new Map(levels.map((level) => [level.name, level])).values()].sort((a, b) => a.value - b.value);
}

/** Two sides' routing. Each appender is compared only for the loggers that get to it on either side. */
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
      [before, after].flatMap((appender, side) => [...((appender && this.senders[side]?.get(appender.name)) ?? [])]),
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

  /** Compares the buffers on the way of those events that get through on both sides. */
  bufferingChanges(pair: Pair): Change[] {
    const [before, after] = this.routings;
    const texts = new Set<string>();
    for (const logger of this.sendersTo(pair)) {
      for (const level of this.levels) {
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
}
