import { hasTrait } from '../../catalog/catalog';
import type { Level } from '../../catalog/schema';
import { FIX_FLAGS } from '../../catalog/types/shared-settings';
import { findLevel } from '../../config/convert';
import type { AppenderConfig, LoadedConfig } from '../../config/model';
import { filterChain, flagOf, numberOf, objectOf } from '../../config/values';
import { fixFlagsOf } from '../../engine/appenders/buffer';
import { fixNamesOf } from '../../engine/event';
import { contentNeededBy } from '../../engine/filters';
import { listOf } from '../../text/phrase';
import { reachesOf, type Passage, type Reaches } from '../routing/reach';
import { signatureOf } from './signature';

const NOWHERE: Passage = { least: 0, most: 0, conditions: [], routes: [] };

/** One side's routing, asked by level name. */
export class Routing {
  private readonly reaches: Reaches;
  private readonly built: Map<string, AppenderConfig>;

  constructor(readonly side: LoadedConfig) {
    this.reaches = reachesOf(side.configuration, side.host);
    this.built = new Map(
      side.configuration.appenders.filter(({ state }) => state === 'built').map((one) => [one.name, one]),
    );
  }

  get names(): string[] {
    return this.reaches.names;
  }

  private passages(logger: string, level: Level): ReadonlyMap<string, Passage> {
    return this.reaches.of(logger, findLevel(this.side.configuration.levels, level.name) ?? level).passages;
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
      if (!hasTrait(appender.type, 'buffers')) return [];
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
