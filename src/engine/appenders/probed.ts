import { hasTrait, shortName } from '../../catalog/catalog';
import { objectOf } from '../../config/values';
import { compileEvaluator } from '../evaluators';
import type { LogEvent } from '../event';
import type { Appender } from './appender';
import type { Sink } from './sink';

/** Whether a lossy buffer sends an event. Only a level evaluator can promise that from the level alone. */
function lossyBufferSends(appender: Appender): (event: LogEvent) => boolean {
  const { config, world } = appender;
  const evaluators = (['evaluator', 'lossyEvaluator'] as const).flatMap((name) => objectOf(config, name) ?? []);
  const byLevel = evaluators.filter(({ type }) => shortName(type?.name ?? '') === 'LevelEvaluator');
  const levelTests = byLevel.map((evaluator) => compileEvaluator(evaluator, world));
  // Any event may be in the buffer when a later one triggers the evaluator, and so be sent along with it.
  const sendsLeadUp = objectOf(config, 'evaluator') !== undefined && appender.number('bufferSize') > 1;
  const hasChance = sendsLeadUp || evaluators.length > byLevel.length;
  return (event) => levelTests.some((picks) => picks(event)) || (hasChance && world.outlook === 'best');
}

/** Stands in for any appender's own work while a config is probed. */
export function probed(appender: Appender): Sink {
  const { type, origin } = appender.config;
  const sends = appender.flag('lossy') ? lossyBufferSends(appender) : () => true;
  const builtInOutcome = hasTrait(type, 'forwards') ? 'forwarded' : 'written';
  const outcome = origin === 'foreign' ? 'not-simulated' : builtInOutcome;
  return {
    append(event) {
      if (!sends(event)) return appender.mark(event, 'discarded');
      appender.mark(event, outcome);
      for (const target of appender.targets) target.appender.receive(event, target.arrival);
    },
  };
}
