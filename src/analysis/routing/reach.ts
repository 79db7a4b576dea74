import { ALL, OFF } from '../../catalog/levels';
import type { Level } from '../../catalog/schema';
import type { Host } from '../../config/host';
import type { Configuration } from '../../config/model';
import { filterChain, flagOf, textOf } from '../../config/values';
import { contentNeededBy } from '../../engine/filters';
import { createProbe } from '../../engine/probe';
import type { Gate } from '../../engine/trace';
import type { Way } from '../../engine/ways';
import { remembering } from '../../text/remembering';
import { isTaken } from './deliveries';
import { withProviderNames } from './provider-names';

export type Arrival = Extract<Gate, { kind: 'arrival' }>;

/**
 * What an event's fate can depend on besides its logger and level. With `trigger`, a lossy buffer sends it only if a
 * graver event follows. With `unknown`, a filter from another library decides.
 */
export type Condition = 'message' | 'property' | 'trigger' | 'unknown';

/** How the events of one logger and level fare in one appender. */
export interface Passage {
  /** How often the appender takes the event at least, whatever its content. */
  least: number;
  /** How often it does so when the content suits every filter. */
  most: number;
  /** What the number depends on when `least` and `most` differ. */
  conditions: Condition[];
  /** For each of the `most` times, the references that it came along, the logger's own first. */
  routes: Arrival[][];
}

export interface Reach {
  /** The logger's level and the repository's threshold let the event out. */
  enabled: boolean;
  /** Every appender that the event arrives at, also those that then drop it. */
  passages: ReadonlyMap<string, Passage>;
  /** The gates of the event that gets furthest. */
  gates: Gate[];
}

export interface Reaches {
  /** Every level that events can have, rising, one for each value. */
  levels: Level[];
  /** One logger name for each way that the config can treat a name. The first is one that only root covers. */
  names: [string, ...string[]];
  of(logger: string, level: Level): Reach;
  /** Loggers whose events fare alike get the same object, so that only one of them needs to be asked about. */
  wayOf(logger: string): Way;
}

/** Stands for any other name, or the rest of one; no real class name has this character. */
export const OTHER_NAME = '…';

function passagesIn(gates: readonly Gate[], conditionOf: (gate: Gate) => Condition | undefined): Map<string, Passage> {
  const passages = new Map<string, Passage>();
  // This is the chain of forwarding appenders that leads to the gate in hand.
  const way: { arrival: Arrival; conditions: Condition[] }[] = [];
  for (const gate of gates) {
    if (gate.kind === 'arrival') {
      const sender = 'appender' in gate.from ? gate.from.appender : undefined;
      way.length = way.findLastIndex(({ arrival }) => arrival.appender === sender) + 1;
      way.push({ arrival: gate, conditions: [] });
      if (!passages.has(gate.appender)) passages.set(gate.appender, { least: 0, most: 0, conditions: [], routes: [] });
    }
    const condition = conditionOf(gate);
    if (condition) way.at(-1)?.conditions.push(condition);
    const passage = gate.kind === 'outcome' && isTaken(gate.outcome) ? passages.get(gate.appender) : undefined;
    if (!passage) continue;
    passage.most++;
    passage.routes.push(way.map(({ arrival }) => arrival));
    for (const { conditions } of way)
      for (const one of conditions) if (!passage.conditions.includes(one)) passage.conditions.push(one);
  }
  return passages;
}

function distinctLoggerNames(configuration: Configuration, host: Host): Reaches['names'] {
  const declared = configuration.loggers.flatMap(({ name }) => name ?? []);
  const isDeclared = new Set(declared);
  const prefixes = configuration.appenders
    .flatMap(filterChain)
    .flatMap((filter) => textOf(filter, 'loggerToMatch', host) || []);
  // A filter's prefix also takes in longer names that are no children of it, such as Shopping for Shop.
  const longer = prefixes.filter((prefix) => isDeclared.has(prefix)).map((prefix) => prefix + OTHER_NAME);
  const names = [...declared, ...prefixes, ...longer];
  return [OTHER_NAME, ...new Set(host.provider ? withProviderNames(names, host.provider, OTHER_NAME) : names)];
}

/** Where events can go, for any content, as the engine itself routes them. */
export function reachesOf(configuration: Configuration, host: Host): Reaches {
  const probe = createProbe(configuration, host);
  const built = new Map(configuration.appenders.filter(({ state }) => state === 'built').map((one) => [one.name, one]));
  const needs = new Map(
    [...built].map(([name, one]) => [name, filterChain(one).map((filter) => contentNeededBy(filter, host))]),
  );
  const lossy = new Set([...built].flatMap(([name, one]) => (flagOf(one, 'lossy', host) ? name : [])));
  const conditionOf = (gate: Gate): Condition | undefined => {
    if (gate.kind === 'filter') return needs.get(gate.appender)?.[gate.index];
    return gate.kind === 'arrival' && lossy.has(gate.appender) ? 'trigger' : undefined;
  };
  const byValue = new Map([...configuration.levels.values()].map((level) => [level.value, level]));
  const knownAt = remembering<number, Map<string, Reach>>(() => new Map());

  function probeReach(logger: string, level: Level): Reach {
    const gates = probe.fire(logger, level, 'best');
    const passages = passagesIn(gates, conditionOf);
    const certain = gates.some(conditionOf) ? passagesIn(probe.fire(logger, level, 'worst'), conditionOf) : passages;
    for (const [name, passage] of passages) {
      passage.least = certain.get(name)?.most ?? 0;
      if (passage.least === passage.most) passage.conditions = [];
    }
    return { enabled: gates.some((gate) => gate.kind === 'level' && gate.passed), passages, gates };
  }

  return {
    levels: [...byValue.values()]
      .filter(({ value }) => value > ALL.value && value < OFF.value)
      .sort((a, b) => a.value - b.value),
    names: distinctLoggerNames(configuration, host),
    of(logger, level) {
      const known = knownAt(level.value);
      const reach = known.get(logger) ?? probeReach(logger, level);
      known.set(logger, reach);
      return reach;
    },
    wayOf: probe.wayOf,
  };
}
