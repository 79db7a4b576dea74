import { hasTrait, shortName } from '../../catalog/catalog';
import { objectOf } from '../../config/values';
import { compileEvaluator } from '../evaluators';
import type { LogEvent } from '../event';
import type { Appender } from './appender';
import type { Sink } from './sink';

/** Whether a lossy buffer sends an event. Only a level evaluator can promise that from the level alone. */
function lossyVerdict(appender: Appender): (event: LogEvent) => boolean {
  const { config, world } = appender;
  const evaluators = ['evaluator', 'lossyEvaluator'].flatMap((name) => objectOf(config, name) ?? []);
  const byLevel = evaluators.filter(({ type }) => shortName(type?.name ?? '') === 'LevelEvaluator');
  const promises = byLevel.map((evaluator) => compileEvaluator(evaluator, world));
  const sendsLeadUp = objectOf(config, 'evaluator') !== undefined && appender.number('bufferSize') > 1;
  const hasChance = sendsLeadUp || evaluators.length > byLevel.length;
  return (event) => promises.some((promise) => promise(event)) || (hasChance && world.outlook === 'best');
}

/** Stands in for any appender's own work while a config is probed. */
export function probed(appender: Appender): Sink {
  const { type, origin } = appender.config;
  const sends = appender.flag('lossy') ? lossyVerdict(appender) : () => true;
  const outcome = origin === 'foreign' ? 'not-simulated' : hasTrait(type, 'forwards') ? 'forwarded' : 'written';
  return {
    append(event) {
      if (!sends(event)) return appender.mark(event, 'discarded');
      appender.mark(event, outcome);
      for (const target of appender.targets) target.appender.receive(event, target.arrival);
    },
  };
}
