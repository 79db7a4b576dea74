import type { Level } from '../../catalog/schema';
import type { AppenderConfig } from '../../config/model';
import { objectOf } from '../../config/values';
import { pairNamesOf, type Change, type Pair } from './change';
import { bufferOf, type Routing, type Stop } from './config-routing';
import { writersByDestination } from './destinations';
import type { Comparison } from './routing';
import { signatureOf } from './signature';

/**
 * Compares the order in which appenders that share a destination get one event. `outputOf` is equal for appenders of
 * the new config that print alike, since their order does not show.
 */
export function writeOrderChanges(
  comparison: Comparison,
  pairs: readonly Pair[],
  outputOf: (appender: AppenderConfig) => string,
): Change[] {
  const names = pairNamesOf(pairs);
  const outputs = new Map(pairs.map(({ name, after }) => [name, after && outputOf(after)]));
  const changes: Change[] = [];
  for (const group of writersByDestination(comparison.routings[1].config)) {
    const members = new Set(group.map(({ name }) => name));
    if (members.size < 2) continue;
    for (const { logger, level } of comparison.events) {
      const [old = [], now = []] = comparison.routings.map((routing) =>
        routing.ways(logger, level).flatMap((way) => {
          const appender = way.at(-1)?.appender;
          const name = names.get(appender);
          const isWritten =
            name !== undefined && members.has(name) && routing.passage(logger, level, appender).most > 0;
          return isWritten
            ? { name, key: JSON.stringify([outputs.get(name), [...new Set(way.flatMap(({ tests }) => tests))].sort()]) }
            : [];
        }),
      );
      const [oldKeys = [], newKeys = []] = [old, now].map((writes) => writes.map(({ key }) => key));
      // Other writes than before are a change of the routing.
      if (oldKeys.join() === newKeys.join() || oldKeys.sort().join() !== newKeys.sort().join()) continue;
      const [was, is] = [old, now].map((writes) => writes.map(({ name }) => name).join(', '));
      const text = `Appenders that write to one place get an event in the order ${is}, in place of ${was}.`;
      changes.push({ kind: 'appender', appender: now[0]?.name, text });
      break;
    }
  }
  return changes;
}

/** Describes ways for comparison. A buffer is known by all that enters it, since that decides when it is sent. */
class WayKeys {
  private readonly stations = new Map<AppenderConfig, number | undefined>();

  constructor(
    private readonly routing: Routing,
    private readonly events: Comparison['events'],
    /** Gives equal stations of the two configs one number. */
    private readonly ids: Map<string, number>,
  ) {}

  /** The number of an appender that does more than filter the events that it passes on. */
  private stationOf(appender: AppenderConfig): number | undefined {
    if (this.stations.has(appender)) return this.stations.get(appender);
    const { host } = this.routing.config;
    const handler = objectOf(appender, 'errorHandler');
    const foreign = [appender, handler].flatMap((part) => (part?.origin === 'foreign' ? signatureOf(part, host) : []));
    const own = [bufferOf(appender, host) ?? [], foreign].flat();
    this.stations.set(appender, undefined);
    if (own.length === 0) return undefined;
    const key = JSON.stringify([own, this.events.map(({ logger, level }) => this.to(appender, logger, level))]);
    const id = this.ids.get(key) ?? this.ids.size;
    this.ids.set(key, id);
    this.stations.set(appender, id);
    return id;
  }

  private keyOf(way: readonly Stop[]): string {
    const parts: unknown[] = [];
    let tests = new Set<string>();
    for (const stop of way) {
      for (const test of stop.tests) tests.add(test);
      const station = stop === way.at(-1) ? undefined : this.stationOf(stop.appender);
      if (station === undefined) continue;
      parts.push([...tests].sort(), station);
      tests = new Set();
    }
    return JSON.stringify([...parts, [...tests].sort()]);
  }

  to(appender: AppenderConfig | undefined, logger: string, level: Level): string {
    return this.routing
      .waysTo(logger, level, appender)
      .map((way) => this.keyOf(way))
      .sort()
      .join();
  }
}

/** Finds what the words for a buffer do not show: which other events fill it, and on which side of it a filter stands. */
export function sharedBufferChanges({ routings, events }: Comparison, pairs: readonly Pair[]): Change[] {
  const ids = new Map<string, number>();
  const [old, now] = routings.map((routing) => new WayKeys(routing, events, ids));
  const [before, after] = routings;
  return pairs.flatMap((pair) => {
    const hasBuffer = pair.after !== undefined && bufferOf(pair.after, after.config.host) !== undefined;
    const differs = events.some(({ logger, level }) => {
      const matters = hasBuffer || before.passage(logger, level, pair.before).most > 0;
      return matters && old?.to(pair.before, logger, level) !== now?.to(pair.after, logger, level);
    });
    const text = `Events for ${pair.name} pass other buffers or forwarders than before, or share a buffer with other events.`;
    return differs ? { kind: 'buffering', appender: pair.name, text } : [];
  });
}
