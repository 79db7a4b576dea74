import { hasTrait } from '../../catalog/catalog';
import type { Level } from '../../catalog/schema';
import { FIX_FLAGS } from '../../catalog/types/shared-settings';
import { findLevel } from '../../config/convert';
import type { Host } from '../../config/host';
import type { AppenderConfig, LoadedConfig } from '../../config/model';
import { flagOf, numberOf, objectOf } from '../../config/values';
import { fixFlagsOf } from '../../engine/appenders/buffer';
import { fixNamesOf } from '../../engine/event';
import { listOf } from '../../text/phrase';
import { reachesOf, type Passage, type Reaches } from '../routing/reach';
import { contentTestsOf, type ContentTests } from './content-tests';
import { signatureOf } from './signature';

const NOWHERE: Passage = { least: 0, most: 0, conditions: [], routes: [] };

/** An appender on an event's way, with the tests that the event's content must pass there. */
export interface Stop {
  appender: AppenderConfig;
  tests: string[];
}

/** Describes an appender's buffer in words. It is undefined when events pass at once and whole. */
export function bufferOf(appender: AppenderConfig, host: Host): string | undefined {
  if (!hasTrait(appender.type, 'buffers')) return undefined;
  const size = numberOf(appender, 'bufferSize', host);
  const lossy = flagOf(appender, 'lossy', host);
  const flags = fixFlagsOf(appender);
  const kept = flags === FIX_FLAGS.All ? '' : ` that keeps only ${listOf(fixNamesOf(flags)) || 'the message'}`;
  if (size <= 1 && !lossy && !kept) return undefined;
  const trigger = objectOf(appender, 'evaluator');
  const rescuer = lossy ? objectOf(appender, 'lossyEvaluator') : undefined;
  const release = trigger ? `, sent on a ${signatureOf(trigger, host)}` : '';
  const rescue = rescuer ? `, sparing what a ${signatureOf(rescuer, host)} picks` : '';
  return `a ${lossy ? 'lossy ' : ''}buffer of ${Math.max(size, 1)}${kept}${release}${rescue}`;
}

/** The routing of one config. Levels are looked up by name, because the other config may give a name another value. */
export class Routing {
  private readonly reaches: Reaches;
  private readonly built: Map<string, AppenderConfig>;

  private readonly contentTests: ContentTests;

  constructor(readonly config: LoadedConfig) {
    this.contentTests = contentTestsOf(config.host);
    this.reaches = reachesOf(config.configuration, config.host);
    this.built = new Map(
      config.configuration.appenders.filter(({ state }) => state === 'built').map((one) => [one.name, one]),
    );
  }

  get names(): string[] {
    return this.reaches.names;
  }

  ownLevel(level: Level): Level {
    return findLevel(this.config.configuration.levels, level.name) ?? level;
  }

  private passages(logger: string, level: Level): ReadonlyMap<string, Passage> {
    return this.reaches.of(logger, this.ownLevel(level)).passages;
  }

  passage(logger: string, level: Level, appender: AppenderConfig | undefined): Passage {
    return (appender && this.passages(logger, level).get(appender.name)) ?? NOWHERE;
  }

  /** For each appender, those of these loggers whose events arrive at it. */
  senders(loggers: Iterable<string>, levels: readonly Level[]): Map<string, Set<string>> {
    const senders = new Map<string, Set<string>>();
    for (const logger of loggers)
      for (const appender of levels.flatMap((level) => [...this.passages(logger, level).keys()]))
        senders.set(appender, (senders.get(appender) ?? new Set<string>()).add(logger));
    return senders;
  }

  private appendersAlong({ routes }: Passage): AppenderConfig[] {
    return routes.flat().flatMap(({ appender }) => this.built.get(appender) ?? []);
  }

  /** The ways by which an event may get past an appender's filters, in the order of its arrivals. Each ends there. */
  ways(logger: string, level: Level): Stop[][] {
    const own = this.ownLevel(level);
    const ways: Stop[][] = [];
    let way: Stop[] = [];
    for (const gate of this.reaches.of(logger, own).gates) {
      if (gate.kind !== 'arrival') continue;
      const sender = 'appender' in gate.from ? gate.from.appender : undefined;
      const appender = this.built.get(gate.appender);
      const tests = appender && this.contentTests(appender, logger, own);
      if (!appender || !tests) continue;
      way = [...way.slice(0, way.findLastIndex((stop) => stop.appender.name === sender) + 1), { appender, tests }];
      ways.push(way);
    }
    return ways;
  }

  waysTo(logger: string, level: Level, appender: AppenderConfig | undefined): Stop[][] {
    return this.ways(logger, level).filter((way) => way.at(-1)?.appender === appender);
  }

  /** What an event's content must satisfy on each of its ways to the appender, for comparison. */
  contentFilters(logger: string, level: Level, appender: AppenderConfig | undefined): string {
    const ways = this.waysTo(logger, level, appender).map((way) =>
      [...new Set(way.flatMap(({ tests }) => tests))].sort(),
    );
    return JSON.stringify(ways.sort());
  }

  /** Describes in words each buffer that holds an event back on its way. */
  buffers(passage: Passage): string[] {
    return this.appendersAlong(passage).flatMap((appender) => bufferOf(appender, this.config.host) ?? []);
  }
}
