import { COMMON_LEVELS } from '../catalog/levels';
import { lineage } from '../config/lookup';
import type { Configuration } from '../config/model';
import { defaultMessage, defaultSteps } from '../engine/default-scenario';
import type { Step } from '../engine/scenario';
import { ownLoggersOf, packageLoggerTest } from './logger-names';
import { doubtAbout, type ProjectFacts } from './model';

export interface DefaultEvents {
  steps: Step[];
  /** How many of the project's loggers fire none, because `most` was reached. */
  leftOut: number;
}

/**
 * The events of a run without a scenario: the project's loggers at the five common levels. Past `most` loggers, the
 * declared loggers take turns to give one of those that they cover, and each gives at least one.
 */
export function defaultEvents(configuration: Configuration, project?: ProjectFacts, most = Infinity): DefaultEvents {
  const own = project ? ownLoggersOf([project]).sort() : [];
  if (!project || own.length === 0) return { steps: defaultSteps(configuration), leftOut: 0 };

  const declared = new Set(configuration.loggers.flatMap(({ name }) => name ?? []));
  const turns = new Map<string | null, number>();
  const ranked = own.map((name) => {
    const cover = lineage(name).find((one) => one !== null && declared.has(one)) ?? null;
    const turn = turns.get(cover) ?? 0;
    turns.set(cover, turn + 1);
    return { name, turn };
  });
  const taken = ranked.sort((a, b) => a.turn - b.turn).slice(0, Math.max(most, turns.size));
  // A declared logger that covers none of the code's may still get events, from a package or under a computed name.
  const mayBeReal = doubtAbout(project, 'loggers') ? () => true : packageLoggerTest([project]);
  const unseen = [...declared].filter((name) => !turns.has(name) && mayBeReal(name));
  const steps = [...taken.map(({ name }) => name).sort(), ...unseen].flatMap((logger) =>
    COMMON_LEVELS.map((level) => ({ log: { logger, level, message: defaultMessage(level) } })),
  );
  return { steps, leftOut: own.length - taken.length };
}
