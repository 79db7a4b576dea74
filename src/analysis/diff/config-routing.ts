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

/** Only some releases have these settings of a filter. At their defaults, they make no difference between releases. */
const REGEX_TIMEOUT_DEFAULTS = { matchTimeoutMillis: '50', timeoutDecision: 'Neutral' };

/** The routing of one config. Levels are looked up by name, because the other config may give a name another value. */
export class Routing {
  private readonly reaches: Reaches;
  private readonly built: Map<string, AppenderConfig>;

  constructor(readonly config: LoadedConfig) {
    this.reaches = reachesOf(config.configuration, config.host);
    this.built = new Map(
      config.configuration.appenders.filter(({ state }) => state === 'built').map((one) => [one.name, one]),
    );
  }

  get names(): string[] {
    return this.reaches.names;
  }

  private passages(logger: string, level: Level): ReadonlyMap<string, Passage> {
    return this.reaches.of(logger, findLevel(this.config.configuration.levels, level.name) ?? level).passages;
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

  /**
   * Describes the filters on content that an event meets, for comparison. Neighbours that give the same answer are
   * sorted, because their order makes no difference.
   */
  contentFilters(passage: Passage): string {
    const { host } = this.config;
    const chain = this.appendersAlong(passage).flatMap(filterChain);
    const runs: { accepts: boolean; filters: string[] }[] = [];
    for (const filter of chain.filter((one) => contentNeededBy(one, host))) {
      const accepts = flagOf(filter, 'acceptOnMatch', host);
      const signature = signatureOf(filter, host, REGEX_TIMEOUT_DEFAULTS);
      const run = runs.at(-1);
      if (run?.accepts === accepts) run.filters.push(signature);
      else runs.push({ accepts, filters: [signature] });
    }
    return runs.map(({ filters }) => filters.sort().join()).join(';');
  }

  /** Describes in words each buffer that holds an event back on its way. */
  buffers(passage: Passage): string[] {
    const { host } = this.config;
    return this.appendersAlong(passage).flatMap((appender) => {
      if (!hasTrait(appender.type, 'buffers')) return [];
      const size = numberOf(appender, 'bufferSize', host);
      const lossy = flagOf(appender, 'lossy', host);
      const flags = fixFlagsOf(appender);
      const evaluators = ['evaluator', ...(lossy ? ['lossyEvaluator'] : [])].flatMap(
        (name) => objectOf(appender, name) ?? [],
      );
      const kept = flags === FIX_FLAGS.All ? '' : ` that keeps only ${listOf(fixNamesOf(flags)) || 'the message'}`;
      if (size <= 1 && !lossy && !kept) return [];
      const triggers = evaluators.map((evaluator) => signatureOf(evaluator, host));
      const release = triggers.length > 0 ? `, sent on a ${listOf(triggers, 'or')}` : '';
      return `a ${lossy ? 'lossy ' : ''}buffer of ${Math.max(size, 1)}${kept}${release}`;
    });
  }
}
